import type { Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { z, ZodType } from 'zod';
import type { Field } from './Field.ts';

/** The zod library, which is handed to field types and constraints so that they need not import it. */
export type Zod = typeof z;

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
