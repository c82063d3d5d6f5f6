import { didYouMean, type ServiceClass } from '@mortise/core';
import { at, isMap, refuse, type SerializationContext, type Target } from '../contracts.ts';
import type { Normalizer, Serializer } from '../Serializer.ts';

type DtoClass = (new () => Record<string, unknown>) & { types?: Readonly<Record<string, Target>> };

/**
 * Reads and writes the public fields of any class. To make one it calls the constructor without
 * arguments. `static types = { lines: [Line], sent: Date }` says which fields are objects themselves.
 */
export class ObjectNormalizer implements Normalizer {
  supportsNormalization(): boolean {
    return true;
  }

  normalize(data: object): unknown {
    if (data instanceof Map) return Object.fromEntries(data as Map<string, unknown>);
    if (data instanceof Set) return [...(data as Set<unknown>)];
    if (data instanceof Uint8Array) return Buffer.from(data).toString('base64');
    return 'toJSON' in data && typeof data.toJSON === 'function' ? (data.toJSON as () => unknown)() : { ...data };
  }

  supportsDenormalization(target: ServiceClass | string): boolean {
    return typeof target === 'function';
  }

  async denormalize(
    data: unknown,
    target: ServiceClass | string,
    context: SerializationContext,
    serializer: Serializer,
  ): Promise<object> {
    if (!isMap(data)) return refuse(context, 'has to be a map of fields');
    const { types = {}, name: className } = target as DtoClass;
    const dto = new (target as DtoClass)();
    const known = [...Object.keys(dto), ...Object.keys(types)];
    for (const [key, given] of Object.entries(data)) {
      const inner = at(context, key);
      if (!known.includes(key))
        refuse(inner, `is not a field of ${className}. ${didYouMean(key, known)}It has ${known.join(', ') || 'none'}`);
      dto[key] =
        given !== null && Object.hasOwn(types, key)
          ? await serializer.denormalize(given, types[key]!, inner)
          : likeDefault(given, dto[key], inner);
    }
    return dto;
  }
}

/** A field's default is all that tells its type at run time. Hand-written XML has only text. */
function likeDefault(given: unknown, fallback: unknown, context: SerializationContext): unknown {
  if (given === null || fallback === null || fallback === undefined) return given;
  if (Array.isArray(fallback)) return [given].flat();
  if (typeof given === typeof fallback) return given;
  if (typeof fallback === 'number' && typeof given === 'string' && String(Number(given)) === given.trim())
    return Number(given);
  if (typeof fallback === 'boolean' && (given === 'true' || given === 'false')) return given === 'true';
  return refuse(context, `has to be of the type ${typeof fallback}`);
}
