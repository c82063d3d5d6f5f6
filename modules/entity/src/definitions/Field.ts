import { isDeepStrictEqual } from 'node:util';

/** A field as it is declared, in config or in an entity type's definition. */
export interface FieldDeclaration {
  /** The id of a field type. */
  readonly type: string;
  readonly label?: string;
  readonly description?: string;
  readonly required?: boolean;
  /** Holds a list of values. */
  readonly multiple?: boolean;
  /** With `multiple`: the most values that it takes. */
  readonly max_values?: number;
  /** Has a value for each language, if its bundle is translatable. */
  readonly translatable?: boolean;
  /** Takes over the values of the field that had this name. */
  readonly renamed_from?: string;
  readonly default?: unknown;
  /** No two entities of the type have the same value. */
  readonly unique?: boolean;
  /** Queries and `unique` mind letter case. */
  readonly case_sensitive?: boolean;
  /** Only code can set it. */
  readonly read_only?: boolean;
  /** Never shown, serialized or copied into the index. Only code can query it. */
  readonly internal?: boolean;
  /** False leaves it out of the edit form. */
  readonly form?: boolean;
  /** False leaves it off the entity's page. */
  readonly display?: boolean;
  readonly weight?: number;
  /** Settings by the id of a constraint. */
  readonly constraints?: Readonly<Record<string, Readonly<Record<string, unknown>> | null>>;
  /** For `string`. The default is 255. */
  readonly max_length?: number;
  /** For `decimal`: the digits after the point. The default is 2. */
  readonly scale?: number;
  /** For `decimal`: how many of those digits are kept when they are zeros. The default is all. */
  readonly min_scale?: number;
  /** For `list`: labels by value. */
  readonly options?: Readonly<Record<string, string>>;
  /** For `reference`. */
  readonly target_type?: string;
  /** For `reference`, in place of `target_type`. Each value is then `{ target_type, target_id }`. */
  readonly target_types?: readonly string[];
  readonly target_bundles?: readonly string[];
  /** For `html`: the allow-list that cleans its output. The default is `basic`. */
  readonly format?: string;
  /** For a module's own field type. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

export const FIELD_KEYS: readonly string[] = [
  'type',
  'label',
  'description',
  'required',
  'multiple',
  'max_values',
  'translatable',
  'renamed_from',
  'default',
  'unique',
  'case_sensitive',
  'read_only',
  'internal',
  'form',
  'display',
  'weight',
  'constraints',
  'max_length',
  'scale',
  'min_scale',
  'options',
  'target_type',
  'target_types',
  'target_bundles',
  'format',
  'settings',
] satisfies (keyof FieldDeclaration)[];

/** A field of a bundle, with its name and label filled in. */
export interface Field extends FieldDeclaration {
  readonly name: string;
  readonly label: string;
}

/** Field values by name. */
export type Values = Record<string, unknown>;

/** The entity types that a reference field may point at. Empty for any other field. */
export function targetTypesOf({ target_type: one, target_types: several }: FieldDeclaration): readonly string[] {
  return several ?? (one === undefined ? [] : [one]);
}

/** All ways to be empty are the same, and so are a value and a list of just that value. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || isDeepStrictEqual(itemsOf(a), itemsOf(b));
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);
}

/** The values of a field, be it empty, single or multiple. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return isEmpty(value) ? [] : [value];
}
