import { check } from '../../contract/mock-error';
import { checkRows, type Id, isId, isRecord, type Row } from '../../state/check-rows';

/** A collection as JSON, in a snapshot and in storage. */
export interface CollectionDump {
  readonly key: string;
  readonly nextId?: number;
  /** An id whose form new ones take, where the first row does not show it. */
  readonly idLike?: Id;
  /** The ids of removed rows that `nextId` does not rule out. */
  readonly usedIds?: readonly string[];
  readonly rows: readonly Row[];
}

/** A dump names its key, so it can be checked before its collection is open. */
export function checkDump(owner: string, dump: unknown): asserts dump is CollectionDump {
  const { key, nextId = 1, idLike = 1, usedIds = [], rows } = isRecord(dump) ? dump : ({} as Row);
  const isWhole =
    typeof key === 'string' &&
    Number.isSafeInteger(nextId) &&
    isId(idLike) &&
    Array.isArray(usedIds);
  check(isWhole, `The data of ${owner}`, dump, '{ key, nextId, rows }, as snapshot() gives it');
  checkRows(owner, key, rows);
}
