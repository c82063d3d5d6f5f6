import type { Markup, MaybePromise } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { z, ZodType } from 'zod';
import type { Entity } from './Entity.ts';
import type { Field, FieldDeclaration } from './Field.ts';

/** The zod library, which is handed to field types and constraints so that they need not import it. */
export type Zod = typeof z;

/** Names an entity that a value refers to. */
export type EntityReference = Readonly<{ entityTypeId: string; id: number }>;

/** One part of a structured value, declared like a field. With `indexed: false`, queries cannot name it. */
export type PropertyDeclaration = FieldDeclaration & Readonly<{ indexed?: boolean }>;

/** A plugin in `src/Plugin/FieldType`. Unless it says otherwise, each method is about one value, also of a field that has several. */
export interface FieldType {
  /** What a valid value is, after `normalize`. It is stored as JSON. */
  schema(z: Zod, field: Field): ZodType;
  /** Brings a value into its stored form. What it cannot read, it gives back for `schema` to refuse. */
  normalize?(value: unknown, field: Field): unknown;
  /** What queries compare and sort by: a number or text. Undefined for a value that cannot be compared. */
  toIndex(value: unknown, field: Field): number | string | undefined;
  /** The form element that edits it. With `properties`, it may be a fieldset that has an element for each. */
  toElement(value: unknown, field: Field): FormElement;
  /** Text is escaped. */
  view(value: unknown, field: Field, mode: string): Markup | string;
  /** What JSON:API shows, where that is more than the stored value. `normalize` has to take it back. */
  present?(value: unknown, field: Field): unknown;
  /** For values that are objects: their parts by name, which queries name as `FIELD.PROPERTY`. */
  properties?(field: Field): Readonly<Record<string, PropertyDeclaration>> | undefined;
  /** The property that `toIndex` stands for, so that a query may leave its name out. */
  readonly mainProperty?: string;
  /** The entities that a value refers to, where a `target_type` does not say so already. */
  references?(value: unknown, field: Field): readonly EntityReference[];
  /** Turns a value of a field that had another type into one of this type. Undefined if anything would be lost. */
  convert?(value: unknown, from: Field, field: Field): unknown;
  /** Called once for the field when its entity has been written, in the transaction that is still open. */
  onSave?(entity: Entity, field: Field): MaybePromise<void>;
  /** Called once for the field when its entity has been deleted, in the transaction that is still open. */
  onDelete?(entity: Entity, field: Field): MaybePromise<void>;
}

export type FieldTypeDefinition = Readonly<{
  label?: string;
  /** What `toIndex` gives. The default is text. A key is text that is compared exactly, and cannot be searched. */
  index?: 'number' | 'text' | 'key';
}>;
