import { shared } from './stand-in';

/** Runs `task` with every patch out of the way or, with `isSuspended` false, back in it. */
export function unpatched<Result>(task: () => Result, isSuspended = true): Result {
  const state = shared();
  const before = state.isSuspended;
  state.isSuspended = isSuspended;
  try {
    return task();
  } finally {
    state.isSuspended = before;
  }
}
