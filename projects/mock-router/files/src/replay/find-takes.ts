import type { Answer } from '../folder/choose-answers';
import type { RecordedRequest } from '../folder/file-meta';
import { compareRequests } from './compare-requests';
import { type Asked, describeRequest } from './describe-request';
import type { Step } from './playback';

/** A recorded request, and the calls in which it got one answer. */
export interface Take {
  readonly request: Asked;
  readonly steps: readonly Step[];
  readonly isFailure: boolean;
}

export interface Found {
  readonly takes: readonly Take[];
  /** Empty where the request was recorded. */
  readonly differences: readonly string[];
}

export function toTake(answer: Answer, depth: number): Take {
  const recorded = answer.recorded as RecordedRequest;
  return {
    request: describeRequest(recorded, depth),
    steps: (recorded.calls?.length ? recorded.calls : [0]).map((call) => ({ answer, call })),
    isFailure: answer.status >= 400,
  };
}

/** The takes of this very request, else those of the nearest one. */
export function findTakes(all: readonly Take[], asked: Asked, isWrite: boolean): Found {
  const onHost = (origin: string): Take[] => all.filter((it) => it.request.origin === origin);
  const known = [onHost(asked.origin), onHost('')].find(({ length }) => length);
  const found = findAmong(known ?? all, asked, isWrite);
  const isInDoubt = !known && onHost(all[0].request.origin).length < all.length;
  return isInDoubt ? { ...found, differences: ['the host', ...found.differences] } : found;
}

function findAmong(takes: readonly Take[], asked: Asked, isWrite: boolean): Found {
  const compared = takes.map((take) => ({
    take,
    ...compareRequests(take.request, asked, take.isFailure),
  }));
  const same = compared.filter(({ differences }) => !differences.length);
  if (same.length) {
    const fewest = same.reduce((least, { doubts }) => Math.min(least, doubts), Infinity);
    return {
      takes: same.filter((it) => it.doubts === fewest).map((it) => it.take),
      differences: [],
    };
  }

  const [nearest] = compared.sort(
    (a, b) => order(a.distance, b.distance) || a.take.steps[0].call - b.take.steps[0].call,
  );
  // Writes that hold a new id or the time never match, and are best answered in their order.
  const peers = compared.filter(
    ({ take, distance }) =>
      (isWrite && !order(distance, nearest.distance)) ||
      (take.request.origin === nearest.take.request.origin &&
        !compareRequests(take.request, nearest.take.request, false).differences.length),
  );
  return { takes: peers.map(({ take }) => take), differences: nearest.differences };
}

function order(a: readonly number[], b: readonly number[]): number {
  return a.map((figure, i) => figure - b[i]).find(Boolean) ?? 0;
}
