import type { Encoder } from './contracts.ts';
import type { Normalizer, Serializer } from './Serializer.ts';

export { type Encoder, type Normalized, type SerializationContext, SerializationError } from './contracts.ts';
export { type Normalizer, Serializer } from './Serializer.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Converts objects and entities to and from JSON, XML, YAML and the formats that modules add. */
    serializer: Serializer;
  }

  interface TagMap {
    /** Teaches the serializer to convert a kind of object. Normalizers are asked in order of `priority`. */
    normalizer: Normalizer;
    /** Adds a text format to the serializer. Tag the service with `{ name: encoder, format: NAME }`. */
    encoder: Encoder;
  }
}
