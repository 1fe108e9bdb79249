import { type OutputUnit, type Schema, validate } from '@cfworker/json-schema';
import type { Shape, Shapes } from '../plan/api-data';
import { resolveShape } from './resolve-shape';

export interface Issue {
  /** Dotted, as `FormGroup.get()` takes it, and empty for the value as a whole. */
  readonly path: string;
  readonly message: string;
}

/** These only say that a part of the value has issues of its own. */
const SUMMARIES = /^(\$ref|anyOf|properties|additionalProperties|items)$/;
const MOST_ISSUES = 20;

/** Where a JSON value breaks a shape: one issue a field. */
export function findIssues(value: unknown, shape: Shape, shapes: Shapes): Issue[] {
  const judge = (against: Shape): OutputUnit[] =>
    validate(value, against as Schema, '2020-12', shapes as Record<string, Schema>, false).errors;
  if (!judge(shape).length) return [];
  // The closest alternative's complaints help, and the others' mislead.
  const errors = judge(resolveShape(shape, shapes, value));
  const issues = new Map<string, Issue>();
  for (const issue of errors.filter(({ keyword }) => !SUMMARIES.test(keyword)).map(toIssue)) {
    if (!issues.has(issue.path)) issues.set(issue.path, issue);
  }
  return [...issues.values()].slice(0, MOST_ISSUES);
}

export function describeIssues(issues: readonly Issue[], whole: string): string {
  return issues.map(({ path, message }) => `${path || whole} ${message}`).join('; ');
}

function toIssue({ instanceLocation, keyword, error }: OutputUnit): Issue {
  const steps = instanceLocation
    .split('/')
    .slice(1)
    .map((step) => decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~'));
  const quoted = error.slice(error.indexOf('"') + 1, error.lastIndexOf('"'));
  if (keyword === 'required') return { path: [...steps, quoted].join('.'), message: 'is required' };
  return { path: steps.join('.'), message: reword(keyword, error, quoted) };
}

function reword(keyword: string, error: string, quoted: string): string {
  if (keyword === 'type') {
    const [actual, ...wanted] = quoted.split(/" is invalid\. Expected "|", "/);
    return `must be of type ${wanted.join(' or ')}, not ${actual}`;
  }
  if (keyword === 'enum') return `must be one of ${error.slice(error.indexOf('[') + 1, -2)}`;
  if (keyword === 'format') return `must be a valid ${quoted}`;
  if (keyword === 'minLength' && error.includes('(0 < 1)')) return 'must not be empty';
  if (keyword === 'pattern') return 'does not match its pattern';
  return error.replace(/^(String|Array|Instance|[-\d.e+]+) |\.$/g, '').replace(/ +/g, ' ');
}
