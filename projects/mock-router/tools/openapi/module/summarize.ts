import type { OperationPlan } from '../../../openapi/src/plan/operation-plan';
import type { Backend } from '../backend/plan-backend';
import type { Endpoint } from '../infer/endpoints/endpoint';

const MOST_NAMES = 12;
const MOST_EXAMPLES = 2;

/** A few lines, however large the document: what became alive, and what is static and why. */
export function summarize(
  { plan, data, endpoints, skipped }: Backend,
  corrections: string,
): string[] {
  const names = Object.keys(plan.resources);
  const fixed = endpoints.filter(({ label }) => plan.operations[label].action === 'static');
  const alive = endpoints.length - fixed.length;
  const reasons = fixed.map((it) => ({
    what: it.label,
    reason: whyStatic(it, plan.operations[it.label]),
  }));
  const lines = [
    names.length
      ? `Alive: ${counted(alive, 'operation')} on ${counted(names.length, 'resource')}: ${listed(names, MOST_NAMES)}.`
      : 'Alive: nothing, since no paths list, read or create a kind of row.',
    ...grouped('Static', reasons),
    ...grouped('Skipped', skipped),
  ];
  const { users = '', logins = [], password } = plan.signIn ?? {};
  const user = data.resources[users]?.rows[0];
  if (user && password !== undefined && logins.length) {
    lines.push(
      `Sign in with the ${logins[0]} ${JSON.stringify(user[logins[0]])} and the password ${JSON.stringify(user['password'])}.`,
    );
  }
  return [...lines, `To correct any of this, or to use your own rows, write ${corrections}.`];
}

function whyStatic(
  { isOpaque, answer, verb, success }: Endpoint,
  { resource }: OperationPlan,
): string {
  if (isOpaque) return 'the answer is not JSON';
  if (resource !== undefined) return 'it is about a row, and neither reads nor sets a field of it';
  if (verb !== 'read') return 'it writes to no resource';
  if (!success?.content[0]?.schema) return 'the answer has no schema';
  return answer.isList ? 'its items are no rows of a resource' : 'nothing writes to what it reads';
}

function grouped(title: string, items: readonly { what: string; reason: string }[]): string[] {
  if (!items.length) return [];
  const groups = new Map<string, string[]>();
  for (const { what, reason } of items) {
    if (!groups.has(reason)) groups.set(reason, []);
    groups.get(reason)?.push(what);
  }
  const lines = [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([reason, all]) => `  ${all.length}, as ${reason}: ${listed(all, MOST_EXAMPLES)}`);
  return [`${title}: ${counted(items.length, 'operation')}.`, ...lines.slice(0, 6)];
}

function listed(names: readonly string[], most: number): string {
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  return names.slice(0, most).join(', ') + more;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
