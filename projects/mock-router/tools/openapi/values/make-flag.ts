import type { Schema } from '../read/schema';
import type { Site } from './random/site';
import { REMOVED } from './usable-example';

const NEVER =
  /\b(?:disabled|banned|blocked|locked|suspended|expired|revoked|hidden|archived|error|failed|following|favou?rited|liked|sorted|unpaged)\b/;
const ALWAYS =
  /\b(?:success|successful|succeeded|ok|valid|healthy|authenticated|non|unsorted|paged)\b/;
const MOSTLY =
  /\b(?:active|enabled|visible|available|published|verified|confirmed|approved|public|stock|can|allow)\b/;

/** Rows are in good standing, so that an app shows them. */
export function makeFlag(schema: Schema, { field, cell }: Site): boolean {
  if (ALWAYS.test(field)) return true;
  if (REMOVED.test(field) || NEVER.test(field)) return false;
  const usual = MOSTLY.test(field) || schema.default;
  if (typeof usual !== 'boolean') return cell.series().chance(0.4);
  return cell.index === 0 || cell.series().chance(0.85) ? usual : !usual;
}
