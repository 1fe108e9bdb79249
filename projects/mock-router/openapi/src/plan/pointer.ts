import { isRecord, own } from './is-record';
import type { Pointer } from './operation-plan';

export function stepsOf(pointer: Pointer = ''): string[] {
  return pointer ? pointer.split('/') : [];
}

export function valueAt(value: unknown, pointer?: Pointer): unknown {
  return stepsOf(pointer).reduce((at, step) => (isRecord(at) ? own(at, step) : undefined), value);
}

/** A copy of `target` that has `value` at that place. */
export function withValueAt(
  target: unknown,
  pointer: Pointer | undefined,
  value: unknown,
): unknown {
  const [step, ...rest] = stepsOf(pointer);
  if (step === undefined) return value;
  const record = isRecord(target) ? target : {};
  return { ...record, [step]: withValueAt(own(record, step), rest.join('/'), value) };
}
