import type { HttpResponse } from '@angular/common/http';
import type {
  MockContext,
  MockHandler,
  MockMethod,
  MockRequest,
  MockRoute,
  MockVariant,
} from 'ngx-mock-router';
import type { Call } from '../actions/call';
import type { OperationData } from '../plan/api-data';
import type { Backend } from './backend';
import type * as Engine from './engine';

/** The route of one operation, with its variants. */
export function operationRoute(
  backend: Backend,
  label: string,
  whereFor?: (call: Call) => Call['where'],
): MockRoute {
  const operation = backend.plan.operations[label];
  const { url, id, summary, action, list, secured } = operation;
  const method = label.slice(0, label.indexOf(' ')) as MockMethod;

  const live = (mode?: 'empty' | 'awkward'): MockHandler =>
    checked(backend, label, (call, declared, { answerLive }) =>
      answerLive({ ...call, where: whereFor?.(call) }, declared, mode),
    );
  const handler = live();
  const signedOut: MockHandler = (request) =>
    backend.whenLoaded((data, { refuse, Refusal }) =>
      refuse(
        new Refusal([401, 403], 'Nobody is signed in.'),
        request,
        data.operations[label],
        data,
      ),
    );

  const variants: Record<string, MockHandler | MockVariant> = Object.fromEntries(
    (operation.variants ?? []).map((name, i) => {
      const answer = (): unknown =>
        backend.whenLoaded(({ samples, operations }, { send }) =>
          send(samples[operations[label].variants[name]]),
        );
      // The first is the success, whose sample lacks the rows.
      return [
        name,
        i === 0 && action !== 'static' ? handler : { handler: answer, preview: answer },
      ];
    }),
  );
  if (list) variants['empty'] = live('empty');
  if (list || method === 'GET') variants['awkward'] = live('awkward');
  if (secured) variants['signed-out'] = signedOut;
  if (secured && backend.plan.signIn?.password !== undefined) {
    variants['needs-token'] = (request, context) =>
      backend.withStore(request, context, () =>
        (backend.session?.user(request) ? handler : signedOut)(request, context),
      );
  }

  const ɵcontract = (
    request: MockRequest,
    response: HttpResponse<unknown>,
    context: MockContext,
  ): void =>
    void backend.whenLoaded((data, { checkAnswer, remark }) => {
      const fault = checkAnswer(response, data.operations[label], data);
      if (fault)
        remark(context, `The mock of ${label} gave an answer that breaks the document: ${fault}.`);
    });
  const route = { url, method, name: id, description: summary, handler, variants, ɵcontract };
  return route;
}

/** A handler that waits for the rows, checks the request, and words each refusal as the document does. */
export function checked(
  backend: Backend,
  label: string,
  answer: (call: Call, declared: OperationData, engine: typeof Engine) => unknown,
): MockHandler {
  const { plan, session } = backend;
  const operation = plan.operations[label];
  const { resource = '' } = operation;
  return (request, context) =>
    backend.withStore(request, context, (store, engine) => {
      const { checkRequest, refuse, Refusal } = engine;
      const declared = store.data.operations[label];
      try {
        const input = checkRequest(request, context, declared, store.data, plan.lenient);
        return answer({ operation, resource, request, input, store, session }, declared, engine);
      } catch (error) {
        if (error instanceof Refusal) return refuse(error, request, declared, store.data);
        throw error;
      }
    });
}
