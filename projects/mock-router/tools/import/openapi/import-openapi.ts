import { formatProblem } from '../../io/problem';
import type { ApiDocument, ApiResponse, Media, Operation } from '../../openapi/read/api-document';
import type { Json } from '../../openapi/read/schema';
import { answerValue } from '../../openapi/values/answer-value';
import { createValues, type Values } from '../../openapi/values/create-values';
import { headerValues } from '../../openapi/values/header-values';
import { mediaKind } from '../../openapi/values/media-kind';
import { writeBody } from '../../openapi/values/write-body';
import { bodyExtension } from '../mocks/body-extension';
import {
  FILTERED_OUT,
  type Imported,
  type ImportedMock,
  passesFilter,
  type Selection,
  type Skipped,
} from '../mocks/imported';

const MOST_WARNINGS = 10;

type Answer = Pick<ImportedMock, 'extension' | 'body' | 'name' | 'headers'>;

export function importOpenApi(api: ApiDocument, selection: Selection): Imported {
  const values = createValues();
  const skipped = [...api.skipped];
  const mocks = api.operations.flatMap((operation): ImportedMock[] => {
    const { method, responses } = operation;
    const path = operation.basePath + operation.path;
    const what = `${method} ${path}`;
    if (!passesFilter(path, selection) || !responses.length) {
      const reason = passesFilter(path, selection) ? 'it lists no response' : FILTERED_OUT;
      skipped.push({ what, reason });
      return [];
    }
    const texts = [operation.summary, operation.description].map((text) => text?.trim());
    const description = [...new Set(texts.filter(Boolean))].join('\n\n');
    return responses.flatMap((response) => {
      const { key, status } = response;
      const hint = /^\d{3}/.test(key) ? undefined : key.replace('default', 'other error');
      const answers = answersOf(values, operation, response, skipped);
      return answers.map((it) => ({ method, path, status, description, hint, ...it }));
    });
  });
  const notes = api.warnings.slice(0, MOST_WARNINGS).map(formatProblem);
  const rest = api.warnings.length - notes.length;
  return { mocks, skipped, notes: rest ? [...notes, `… and ${rest} more warnings`] : notes };
}

/** Every example of a response, after a made-up body where its first media type has none. */
function answersOf(
  values: Values,
  operation: Operation,
  response: ApiResponse,
  skipped: Skipped[],
): Answer[] {
  const { method, basePath, path } = operation;
  const declared = headerValues(values, response);
  const answer = (media: Media, value: Json, name?: string): Answer => {
    const isWritten =
      mediaKind(media) === 'file' && media.examples.length && typeof value === 'string';
    const body = isWritten ? value : writeBody(media, value);
    const headers = { ...declared, 'Content-Type': media.type };
    return { name, body, headers, extension: bodyExtension(media.type, body) };
  };
  const answers = response.content.flatMap((media, i) => {
    if (media.examples.length) return media.examples.map((it) => answer(media, it.value, it.name));
    if (i === 0) {
      const name =
        path
          .split('/')
          .filter((it) => it && !it.includes('{'))
          .at(-1) ?? '';
      return answer(media, answerValue(values, media, { name, status: response.status }));
    }
    const what = `${method} ${basePath}${path} ${response.key} ${media.type}`;
    skipped.push({ what, reason: 'it is a further media type, with no example' });
    return [];
  });
  return answers.length ? answers : [{ extension: 'empty', body: '', headers: declared }];
}
