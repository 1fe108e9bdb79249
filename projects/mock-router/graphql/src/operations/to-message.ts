import { ɵisRecord as isRecord } from 'ngx-mock-router';
import { errorMessage, type Message } from '../contract/message';

/** An HTTP answer, for an operation that shares its request with others and so has no status. */
export function toMessage(status: number, statusText: string, body: unknown): Message {
  const fields = isRecord(body) ? body : {};
  const { errors, message } = fields;
  const isResult = 'data' in fields || Array.isArray(errors);
  if (isResult && status < 300) return { type: 'next', payload: body };
  if (Array.isArray(errors) && errors.length) return { type: 'error', payload: errors };
  const text = [message, body].find((it): it is string => typeof it === 'string' && it !== '');
  return errorMessage(text ?? statusText, { status });
}
