import type { OperationData } from '../../../../openapi/src/plan/api-data';
import { valueAt, stepsOf, withValueAt } from '../../../../openapi/src/plan/pointer';
import type { Endpoint } from '../../infer/endpoints/endpoint';
import type { Behaviour } from '../../infer/operations/behaviour';
import type { Resource } from '../../infer/resources/resource';
import type { ApiResponse } from '../../read/api-document';
import { isJsonType } from '../../read/is-json-type';
import type { Json } from '../../read/schema';
import { answerValue } from '../../values/answer-value';
import type { Values } from '../../values/create-values';
import type { Filled } from '../rows/fill-resources';
import type { SamplePool } from './sample-pool';

type Responses = Pick<OperationData, 'success' | 'awkward' | 'otherwise'> & {
  /** The success comes first. */
  readonly variants: Map<string, number>;
};

const RESERVED =
  /^(default|empty|awkward|signed-out|needs-token|offline|pending|real|\d{3}|__proto__)$/;
const UNDECLARED: ApiResponse = { key: '200', status: 200, headers: [], content: [] };

/** A sample of each response and of each named example of an operation. */
export function responseSamples(
  endpoint: Endpoint,
  behaviour: Behaviour,
  resource: Resource | undefined,
  { values, pool, link }: { values: Values; pool: SamplePool; link: Filled['link'] },
): Responses {
  const { operation, stop, method, success = UNDECLARED } = endpoint;
  const [media] = success.content;
  const name = stop.name || operation.id || 'answer';
  const showsRows = behaviour.action !== 'static' && behaviour.answer !== 'about' && !!resource;
  const steps = stepsOf(behaviour.answerAt);

  const successValue = (awkward: boolean): Json | undefined => {
    if (!media || (showsRows && !steps.length && !endpoint.isOpaque)) return undefined;
    const omit = showsRows && steps.length === 1 ? steps : undefined;
    const value = answerValue(values, media, { name, status: success.status, awkward, omit });
    if (!showsRows || endpoint.isOpaque) return link(value, media.schema, name, 0);
    return valueAt(value, behaviour.answerAt) === undefined
      ? value
      : (withValueAt(value, behaviour.answerAt, null) as Json);
  };
  // Many generators declare no answer where the code has no return type, and the server sends its row.
  const isTacit =
    !media &&
    showsRows &&
    success.status !== 204 &&
    /^(list|get|create|update)$/.test(behaviour.action) &&
    (method === 'GET' || !resource.forms.length);
  const position = pool.add(success, successValue(false), isTacit ? { shape: {} } : {});
  const isAwkward =
    !showsRows && !!media?.schema && !endpoint.isOpaque && (method === 'GET' || !!behaviour.list);

  const variants = new Map([[String(success.status), position]]);
  const add = (wanted: string, other: string, at: number): void => {
    if (!variants.has(wanted)) variants.set(wanted, at);
    else if (!variants.has(other)) variants.set(other, at);
  };
  let otherwise: number | undefined;
  const declared = operation.responses.filter(({ status }) => status >= 200);
  for (const response of declared.filter((it) => it.key !== success.key)) {
    const { key, status, content } = response;
    const value =
      content[0] &&
      answerValue(values, content[0], { name: status < 400 ? name : 'error', status });
    const at = pool.add(response, value);
    add(String(status), `${key} response`, at);
    if (/^(default|4XX)$/i.test(key)) otherwise ??= at;
  }
  // .NET lists `text/plain` beside JSON for every answer, and never sends it for an object.
  for (const other of success.content.slice(1)) {
    if (isJsonType(other.type) || (other.type === 'text/plain' && other.schema?.type !== 'string'))
      continue;
    const value = answerValue(values, other, { name, status: success.status });
    add(other.type, other.type, pool.add({ ...success, content: [other] }, value));
  }
  for (const response of declared) {
    for (const { name: title, value } of response.content[0]?.examples ?? []) {
      if (!title) continue;
      const other = `${title} (${response.status})`;
      add(
        RESERVED.test(title) ? other : title,
        other,
        pool.add(response, values.offline(value, { name })),
      );
    }
  }
  return {
    success: position,
    awkward: isAwkward ? pool.add(success, successValue(true)) : undefined,
    otherwise,
    variants,
  };
}
