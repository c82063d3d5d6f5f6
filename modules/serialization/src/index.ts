import type { Serializer } from './Serializer.ts';

export {
  type Encoder,
  type Normalized,
  type Normalizer,
  type SerializationContext,
  SerializationError,
} from './contracts.ts';
export { Serializer } from './Serializer.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Converts objects and entities to and from JSON, XML, YAML and the formats that modules add. */
    serializer: Serializer;
  }
}
