import type { Sample } from '../../../../openapi/src/plan/api-data';
import type { ApiResponse } from '../../read/api-document';
import type { Json } from '../../read/schema';
import type { Values } from '../../values/create-values';
import { headerValues } from '../../values/header-values';
import { mediaKind } from '../../values/media-kind';
import { writeBody } from '../../values/write-body';
import type { ShapeWriter } from './shape-writer';

/** The declared responses of a document, each kept once. */
export class SamplePool {
  readonly samples: Sample[] = [];
  private readonly positions = new Map<string, number>();

  constructor(
    private readonly values: Values,
    private readonly shapes: ShapeWriter,
  ) {}

  /** Gives the position of a response with this body, or with none. */
  add(response: ApiResponse, value: Json | undefined, changes: Partial<Sample> = {}): number {
    const headers = headerValues(this.values, response);
    const sample = {
      status: response.status,
      ...(Object.keys(headers).length && { headers }),
      ...this.bodyOf(response, value),
      ...changes,
    };
    // The browser writes these digits as a number again.
    const text = JSON.stringify(sample, (_, item: unknown) =>
      typeof item === 'bigint' ? { $digits: String(item) } : item,
    );
    const position = this.positions.get(text) ?? this.samples.push(JSON.parse(text)) - 1;
    this.positions.set(text, position);
    return position;
  }

  private bodyOf({ content: [media] }: ApiResponse, value: Json | undefined): Partial<Sample> {
    if (!media) return {};
    const { type, schema } = media;
    if (mediaKind(media) === 'json') {
      return { type, shape: schema ? this.shapes.of(schema, 'response') : {}, value };
    }
    const body = writeBody(media, value ?? null);
    return typeof body === 'string'
      ? { type, text: body }
      : { type, base64: Buffer.from(body).toString('base64') };
  }
}
