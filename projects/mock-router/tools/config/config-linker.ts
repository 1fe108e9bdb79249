import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isText } from '../../files/src/config/check-response';
import { checkRows } from '../../files/src/config/check-rows';
import { givenContentType } from '../../files/src/config/content-type';
import type { ConfigResponse, Endpoint } from '../../files/src/config/json-config';
import { parsePath } from '../../files/src/config/parse-path';
import { type ConfigProblem, fault, isRecord, type Place } from '../../files/src/config/rule';
import type { ModuleOutput } from '../module/module-output';
import { collect, type Problem, ProblemsError } from '../io/problem';
import { readText } from '../io/read-text';
import { exactJson } from './exact-json';
import { type JsonDocument, parseJson } from './parse-json';
import { readBodyFile } from './read-body-file';
import { listAt, valueAt } from './source-document';

/**
 * Takes in the files that a config names: a `dataFile` becomes `data`, and a `body_file` the index
 * of one of `bodies`. It also runs on a config with faults, so that one run reports everything.
 */
export class ConfigLinker {
  /** Expressions of the type `FileBody`. */
  readonly bodies: string[] = [];
  /** In the config itself. */
  readonly faults: ConfigProblem[] = [];
  /** In the files that it names. */
  readonly problems: Problem[] = [];

  constructor(
    private readonly file: string,
    private readonly document: JsonDocument,
    private readonly output: ModuleOutput,
  ) {}

  endpoint({ dataFile, ...endpoint }: Endpoint, place: Place): object {
    const params = [...parsePath(String(endpoint.path)).params.keys()];
    const link = (response: unknown, ...steps: Place): unknown =>
      isRecord(response) ? this.response(response, [...place, ...steps], params) : undefined;
    const key = isText(endpoint.key) ? endpoint.key : 'id';
    return {
      ...endpoint,
      data: endpoint.data ?? this.read(dataFile, [...place, 'dataFile'], (it) => readRows(it, key)),
      response: link(endpoint.response, 'response'),
      responses:
        endpoint.responses &&
        listAt(endpoint, ['responses']).map((it, i) => link(it, 'responses', i)),
    };
  }

  private response(response: ConfigResponse, place: Place, params: string[]): ConfigResponse {
    const key = response.body_file == null ? 'bodyFile' : 'body_file';
    const file = this.read(response[key], [...place, key], (it) =>
      readBodyFile(it, response, params),
    );
    if (file) return this.withBody(response, file.bytes, file.contentType);

    // As a file, a large body stays out of the initial bundle, and a large integer keeps its digits.
    const type = givenContentType(response) ?? 'application/json';
    const isJsonValue = response.body != null && typeof response.body !== 'string';
    if (!isJsonValue || !/json/i.test(type)) return response;
    const text = exactJson(valueAt(this.document.exact(), [...place, 'body']));
    return this.withBody(response, Buffer.from(text), type);
  }

  private withBody(response: ConfigResponse, bytes: Buffer, type: string): ConfigResponse {
    const index = String(this.bodies.push(this.output.embed(bytes)) - 1);
    return {
      ...response,
      body: undefined,
      bodyFile: undefined,
      body_file: index,
      content_type: type,
    };
  }

  private read<Result>(
    name: unknown,
    place: Place,
    use: (file: string) => Result,
  ): Result | undefined {
    if (!isText(name)) return undefined;
    // A config that was written on Windows must work elsewhere.
    const file = resolve(dirname(this.file), name.replaceAll('\\', '/'));
    this.output.dependOn(file);
    if (existsSync(file)) return collect(this.problems, () => use(file));
    const remedy = 'and there is no such file. Give its path from the folder of the config.';
    this.faults.push(fault(place, `is ${JSON.stringify(name)}, ${remedy}`));
    return undefined;
  }
}

function readRows(file: string, key: string): unknown {
  const document = parseJson(file, readText(file));
  const faults = checkRows(document.value, [], key);
  if (faults.length) throw new ProblemsError(document.locate(faults));
  return document.value;
}
