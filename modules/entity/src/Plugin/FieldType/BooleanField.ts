import { t } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';

const INDEXES = new Map([
  ['true', 1],
  ['1', 1],
  ['false', 0],
  ['0', 0],
]);

export class BooleanField implements FieldType {
  static definition = { id: 'boolean', label: 'Yes or no', index: 'number' };

  schema(z: Zod): ZodType {
    return z.boolean('@title has to be true or false.');
  }

  normalize(value: unknown): unknown {
    return value === 0 || value === 1 ? value === 1 : value;
  }

  convert(value: unknown): unknown {
    const index = this.toIndex(value);
    return index === undefined ? undefined : index === 1;
  }

  toIndex(value: unknown): number | undefined {
    return typeof value === 'object' ? undefined : INDEXES.get(String(value as string));
  }

  /** A required one has to have a value, which need not be a tick. */
  toElement(value: unknown): FormElement {
    return { type: 'checkbox', defaultValue: value === true, required: false };
  }

  view(value: unknown): string {
    return t(value ? 'Yes' : 'No');
  }
}
