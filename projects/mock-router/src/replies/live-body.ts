/**
 * A body that is not there yet, such as a stream. It brings the code that sends it, so that an app
 * without one carries none of that.
 */
export class LiveBody {
  /** @param send Takes over from the pipeline after the delay, with the exchange and the wire. */
  constructor(readonly send: (exchange: never, wire: never) => void) {}
}
