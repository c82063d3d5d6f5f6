/** A field as it is declared, in config or in an entity type's definition. */
export interface FieldDeclaration {
  /** The id of a field type. */
  readonly type: string;
  readonly label?: string;
  readonly description?: string;
  readonly required?: boolean;
  /** Holds a list of values. */
  readonly multiple?: boolean;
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
  readonly target_bundles?: readonly string[];
  /** For a module's own field type. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

export const FIELD_KEYS: readonly string[] = [
  'type',
  'label',
  'description',
  'required',
  'multiple',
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
  'target_bundles',
  'settings',
] satisfies (keyof FieldDeclaration)[];

/** A field of a bundle, with its name and label filled in. */
export interface Field extends FieldDeclaration {
  readonly name: string;
  readonly label: string;
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);
}

/** The values of a field, be it empty, single or multiple. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return isEmpty(value) ? [] : [value];
}
