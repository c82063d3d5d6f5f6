import type { Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { z, ZodType } from 'zod';
import type { Entity } from './Entity.ts';

export type Zod = typeof z;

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

export interface Field extends FieldDeclaration {
  readonly name: string;
  readonly label: string;
}

/** A plugin in `src/Plugin/FieldType`. Each method is about one value, also of a field that has several. */
export interface FieldType {
  /** What a valid value is, after `normalize`. It is stored as JSON. */
  schema(z: Zod, field: Field): ZodType;
  /** Brings a value into its stored form. What it cannot read, it gives back for `schema` to refuse. */
  normalize?(value: unknown, field: Field): unknown;
  /** What queries compare and sort by: a whole number or text. Undefined for a value that cannot be compared. */
  toIndex(value: unknown, field: Field): number | string | undefined;
  /** The form element that edits it. */
  toElement(value: unknown, field: Field): FormElement;
  /** Text is escaped. */
  view(value: unknown, field: Field, mode: string): Markup | string;
}

export type FieldTypeDefinition = Readonly<{
  label?: string;
  /** Which of the two `toIndex` gives. The default is text. */
  index?: 'number' | 'text';
}>;

export type ConstraintContext = Readonly<{ z: Zod; entity: Entity; field: Field }>;

/** A plugin in `src/Plugin/Constraint`, constructed with its settings. It gets each value that fits the field's type. */
export interface Constraint {
  /** Gives what is wrong, as a whole sentence. */
  validate(value: unknown, context: ConstraintContext): Promise<string | undefined> | string | undefined;
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);
}

/** The values of a field, be it empty, single or multiple. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return isEmpty(value) ? [] : [value];
}
