import { isRecord } from '../../../files/src/config/rule';
import type { JsonObject } from '../read/schema';
import { fieldWords } from './text/in-words';

const TOTAL = /^(?:(?:line|grand|order|item) )?(?:total|sub ?total)(?: (?:price|amount|cost))?$/;

/** The totals of an order or of its line, as its prices and quantities make them. */
export function addUp(object: JsonObject): [key: string, total: number][] {
  const totals = Object.keys(object).filter((key) => TOTAL.test(fieldWords(key)));
  if (!totals.length) return [];
  const lines = Object.values(object).flatMap((it) => (Array.isArray(it) ? it : []));
  const sum = lines.reduce<number>((sum, it) => sum + (isRecord(it) ? costOf(it) : 0), 0);
  const total = costOf(object) || sum;
  return total ? totals.map((key) => [key, Math.round(total * 100) / 100]) : [];
}

function costOf(line: JsonObject): number {
  const find = (pattern: RegExp): number => {
    const key = Object.keys(line).find((it) => pattern.test(fieldWords(it)));
    return Number(key && line[key]) || 0;
  };
  return find(/^(?:unit )?price\b/) * find(/^(?:quantity|qty)$/);
}
