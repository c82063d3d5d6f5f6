import { didYouMean, type ServiceClass, type ServiceLocator } from '@mortise/core';
import type { EntityMap } from '@mortise/module-entity';
import {
  at,
  type Encoder,
  type Normalized,
  refuse,
  type SerializationContext,
  SerializationError,
  type Target,
} from './contracts.ts';

/**
 * Converts objects to plain data, or back, or both: a service tagged `normalizer`. The first one that supports an
 * object or target is used.
 */
export interface Normalizer {
  supportsNormalization?(data: object, context: SerializationContext): boolean;
  /** The result is normalized again, so it may contain other objects. */
  normalize?(data: object, context: SerializationContext): unknown;
  supportsDenormalization?(target: ServiceClass | string, context: SerializationContext): boolean;
  denormalize?(
    data: unknown,
    target: ServiceClass | string,
    context: SerializationContext,
    serializer: Serializer,
  ): unknown;
}

type Made<Wanted> = Wanted extends readonly [infer Item]
  ? Made<Item>[]
  : Wanted extends abstract new (...args: never[]) => infer Instance
    ? Instance
    : Wanted extends keyof EntityMap
      ? EntityMap[Wanted]
      : unknown;

const MAX_DEPTH = 100;

/** Converts objects to text and back. Normalizers turn objects into plain data, and encoders turn that into text. */
export class Serializer {
  constructor(
    private readonly normalizers: Iterable<Normalizer>,
    private readonly encoders: ServiceLocator<Encoder>,
  ) {}

  getFormats(): string[] {
    return [...this.encoders.keys()];
  }

  getMimeType(format: string): string {
    return this.#encoder(format).mimeType;
  }

  async serialize(data: unknown, format: string, context: SerializationContext = {}): Promise<string> {
    return this.encode(await this.normalize(data, { format, ...context }), format);
  }

  async deserialize<const Wanted extends Target>(
    text: string,
    target: Wanted,
    format: string,
    context: SerializationContext = {},
  ): Promise<Made<Wanted>> {
    return this.denormalize(await this.decode(text, format), target, { format, ...context });
  }

  async encode(data: Normalized, format: string): Promise<string> {
    return this.#encoder(format).encode(data);
  }

  async decode(text: string, format: string): Promise<unknown> {
    const encoder = this.#encoder(format);
    try {
      return await encoder.decode(text.replace(/^\uFEFF/, ''));
    } catch (cause) {
      throw cause instanceof SerializationError
        ? cause
        : new SerializationError(`This is not ${format.toUpperCase()}: ${(cause as Error).message}`, { cause });
    }
  }

  normalize(data: unknown, context: SerializationContext = {}): Promise<Normalized> {
    return this.#normalize(data, context, []);
  }

  async denormalize<const Wanted extends Target>(
    data: unknown,
    target: Wanted,
    context: SerializationContext = {},
  ): Promise<Made<Wanted>> {
    if (typeof target === 'object') {
      const items = [];
      // Hand-written XML cannot tell one item from a list of one.
      for (const [index, item] of [data].flat().entries())
        items.push(await this.denormalize<Target>(item, target[0], at(context, index)));
      return items as Made<Wanted>;
    }
    const normalizer = [...this.normalizers].find((each) => each.supportsDenormalization?.(target, context));
    if (!normalizer)
      throw new TypeError(`No normalizer can make a ${typeof target === 'string' ? target : target.name}.`);
    return (await normalizer.denormalize!(data, target, context, this)) as Made<Wanted>;
  }

  async #normalize(data: unknown, context: SerializationContext, ancestors: readonly object[]): Promise<Normalized> {
    if (data === undefined || data === null) return null;
    if (typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data)) return data as Normalized;
    if (typeof data === 'bigint') return String(data);
    if (typeof data !== 'object')
      return refuse(context, `is ${typeof data === 'number' ? data : `a ${typeof data}`}, which no format can hold`);
    if (ancestors.includes(data) || ancestors.length > MAX_DEPTH)
      return refuse(context, 'holds itself, or is nested too deeply');

    const inner = [...ancestors, data];
    const isPlain =
      Array.isArray(data) || [Object.prototype, null].includes(Object.getPrototypeOf(data) as object | null);
    const normalizer = isPlain
      ? undefined
      : [...this.normalizers].find((each) => each.supportsNormalization?.(data, context));
    if (normalizer) return this.#normalize(await normalizer.normalize!(data, context), context, inner);
    const entries: [string, Normalized][] = [];
    for (const [key, value] of Object.entries(data)) {
      if (value !== undefined || Array.isArray(data))
        entries.push([key, await this.#normalize(value, at(context, key), inner)]);
    }
    return Array.isArray(data) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  #encoder(format: string): Encoder {
    const encoder = this.encoders.get(format);
    if (encoder) return encoder;
    throw new SerializationError(
      `There is no format "${format}". ${didYouMean(format, this.getFormats())}There are: ${this.getFormats().join(', ')}.`,
    );
  }
}
