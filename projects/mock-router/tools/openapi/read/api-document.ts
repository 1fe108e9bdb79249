import type { Problem } from '../../io/problem';
import type { Json, Schema } from './schema';

/** An OpenAPI document, in one form whatever its version and however many files it has. */
export interface ApiDocument {
  readonly title: string;
  readonly version: string;
  /** Their URLs, with the variables filled in. They may be relative. */
  readonly servers: readonly string[];
  readonly operations: readonly Operation[];
  readonly schemas: ReadonlyMap<string, Schema>;
  readonly securitySchemes: ReadonlyMap<string, SecurityScheme>;
  /** Every file that was read or looked for. */
  readonly files: readonly string[];
  readonly warnings: readonly Problem[];
  readonly skipped: readonly Omission[];
}

export interface Omission {
  readonly what: string;
  /** Goes on from "since". */
  readonly reason: string;
}

export interface Operation {
  readonly id?: string;
  /** In capitals. */
  readonly method: string;
  /** As in `/pets/{petId}`. */
  readonly path: string;
  /** Empty, or as in `/api/v3`. */
  readonly basePath: string;
  readonly summary?: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly deprecated: boolean;
  /** Each `{name}` of the path has one. */
  readonly parameters: readonly Parameter[];
  readonly body?: RequestBody;
  /** By status. */
  readonly responses: readonly ApiResponse[];
  /** Alternatives, each of the schemes that it needs. An empty one makes signing in optional. */
  readonly security: readonly (readonly string[])[];
}

export interface Parameter {
  readonly name: string;
  readonly in: 'path' | 'query' | 'header' | 'cookie';
  readonly required: boolean;
  readonly description?: string;
  /** Has the parameter's examples too. */
  readonly schema: Schema;
  readonly style: string;
  readonly explode: boolean;
}

export interface RequestBody {
  readonly required: boolean;
  readonly content: readonly Media[];
}

export interface ApiResponse {
  /** As in `200`, `4XX` or `default`. */
  readonly key: string;
  readonly status: number;
  readonly description?: string;
  readonly headers: readonly Header[];
  /** JSON first. */
  readonly content: readonly Media[];
}

export interface Header {
  readonly name: string;
  readonly required: boolean;
  /** Has the header's examples too. */
  readonly schema: Schema;
}

export interface Media {
  readonly type: string;
  readonly schema?: Schema;
  readonly examples: readonly Example[];
}

export interface Example {
  readonly name?: string;
  readonly summary?: string;
  readonly value: Json;
}

export interface SecurityScheme {
  readonly type: 'bearer' | 'basic' | 'apiKey' | 'oauth2' | 'openIdConnect' | 'other';
  /** Where the credential travels, and under which name. */
  readonly in?: 'header' | 'query' | 'cookie';
  readonly name?: string;
  readonly description?: string;
  readonly bearerFormat?: string;
  /** Of the password flow, else of any. */
  readonly tokenUrl?: string;
}
