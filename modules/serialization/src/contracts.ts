import { type Account, HttpError, type MaybePromise, type ServiceClass } from '@mortise/core';
import type { Serializer } from './Serializer.ts';

/** What JSON can hold. */
export type Normalized =
  | null
  | boolean
  | number
  | string
  | readonly Normalized[]
  | { readonly [key: string]: Normalized };

/** A class, the id of an entity type, or a list of either as `[Type]`. */
export type Target = ServiceClass | string | readonly [Target];

export type SerializationContext = Readonly<{
  format?: string;
  /** Limits an entity's fields to those that this account may view, or edit. */
  account?: Account | undefined;
  /** Where in the data it has got to, for messages. */
  path?: string;
  [key: string]: unknown;
}>;

/** A service tagged `normalizer`. The first that supports an object, or a target, gets it. It may do just one direction. */
export interface Normalizer {
  supportsNormalization?(data: object, context: SerializationContext): boolean;
  /** What it gives is normalized in turn. */
  normalize?(data: object, context: SerializationContext): unknown;
  supportsDenormalization?(target: ServiceClass | string, context: SerializationContext): boolean;
  denormalize?(
    data: unknown,
    target: ServiceClass | string,
    context: SerializationContext,
    serializer: Serializer,
  ): unknown;
}

/** A service tagged `{ name: encoder, format: NAME }`. */
export interface Encoder {
  readonly mimeType: string;
  encode(data: Normalized): MaybePromise<string>;
  decode(text: string): unknown;
}

/** Data that cannot be read or written. In a request it becomes a 400. */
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
