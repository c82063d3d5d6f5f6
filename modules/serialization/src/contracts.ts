import { type Account, HttpError, type MaybePromise, type ServiceClass } from '@mortise/core';

/** Plain data that JSON can represent: the output of normalizers and the input of encoders. */
export type Normalized =
  | null
  | boolean
  | number
  | string
  | readonly Normalized[]
  | { readonly [key: string]: Normalized };

/** A class, the id of an entity type, or a list of either as `[Type]`. */
export type Target = ServiceClass | string | readonly [Target];

/** The options of one serializer call, which every normalizer receives. Callers may add their own keys. */
export type SerializationContext = Readonly<{
  format?: string;
  /** Limits an entity's fields to those that this account may view, or edit. */
  account?: Account | undefined;
  /** The position in the data, for error messages. */
  path?: string;
  [key: string]: unknown;
}>;

/** Converts plain data to and from one text format: a service tagged `{ name: encoder, format: NAME }`. */
export interface Encoder {
  readonly mimeType: string;
  encode(data: Normalized): MaybePromise<string>;
  decode(text: string): unknown;
}

/** Thrown for data that cannot be serialized or deserialized. In a request it becomes a 400 response. */
export class SerializationError extends HttpError {
  override readonly name = 'SerializationError';
  readonly code = 'SERIALIZATION_FAILED';

  constructor(message: string, options?: ErrorOptions) {
    super(400, message, options);
  }
}

export function at(context: SerializationContext, key: string | number): SerializationContext {
  return { ...context, path: context.path ? `${context.path}.${key}` : String(key) };
}

export function refuse({ path }: SerializationContext, problem: string): never {
  throw new SerializationError(`${path ? `"${path}"` : 'The data'} ${problem}.`);
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
