import { Subscription } from 'rxjs';
import type { Call } from '../calls/call';
import { type Caller, ClientDoor } from './client-door';

/**
 * Takes a call, and the redirects that follow it, through the pipeline.
 *
 * @param call A promise where its body has yet to be read.
 * @param interest The caller closes it to give up.
 */
export function send(call: Call | Promise<Call>, caller: Caller, interest: Subscription): void {
  const run = (hop: Call): void => {
    if (interest.closed) return;
    const lifetime = new Subscription();
    interest.add(lifetime);
    caller.entrance.pipeline.run(new ClientDoor(hop, caller, lifetime, run), lifetime);
  };
  if ('then' in call) call.then(run, () => interest.closed || caller.receiver.fail());
  else run(call);
}
