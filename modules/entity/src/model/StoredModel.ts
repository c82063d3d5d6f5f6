import type { Field } from '../definitions/Field.ts';

/** Stands for all bundles of a type, as the owner of its base fields. */
export const EVERY_BUNDLE = '*';

/** As much of a field as decides how its values are stored and indexed. */
export type KnownField = Field &
  Readonly<{
    /** The module of its field type. */
    provider?: string;
    /** What it has in the index. */
    paths?: readonly string[];
    /** It may have rows in `entity_reference`. */
    refers?: boolean;
    /** It has gone from its bundle. Its values stay, so what it was is remembered. */
    removed?: boolean;
  }>;

export type KnownBundle = Readonly<{
  fields: Readonly<Record<string, KnownField>>;
  /** The fields that have a value for each language. Undefined if the bundle is not translatable. */
  translated?: readonly string[] | undefined;
}>;

/** Says how values that were stored for one field are read as those of another. */
export type Conversion = Readonly<{ bundle: string; from: KnownField; to: KnownField }>;

/** What the index still lacks. */
export type Backlog = Readonly<{
  /** The paths whose rows have to be written anew. Queries cannot use those until then. */
  paths: readonly string[];
  /** The slots whose rows have to go. */
  retired: readonly number[];
  references: boolean;
}>;

/** What the database knows of one entity type's fields. It follows config and code, in `entity_model`. */
export type StoredModel = Readonly<{
  storage: string;
  bundles: Readonly<Record<string, KnownBundle>>;
  /** The number that stands for each path in `entity_index`. */
  slots: Readonly<Record<string, number>>;
  /** Oldest first. Stored values say how many they have been through, and go through the rest when they are read. */
  conversions: readonly Conversion[];
  backlog?: Backlog | undefined;
}>;

export const NO_MODEL: StoredModel = { storage: 'sql', bundles: {}, slots: {}, conversions: [] };

/** Names such as `constructor` are valid for fields and bundles. */
export function own<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;
}
