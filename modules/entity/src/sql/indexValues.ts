import { createHash } from 'node:crypto';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Field } from '../definitions/Field.ts';

/** What every database can index. */
export const KEY_LENGTH = 191;

/** What a value is compared by. Letter case is folded here, so that all databases agree on it. */
export function toIndexValue(fields: EntityFieldManager, field: Field, value: unknown): number | string | undefined {
  const index = fields.getFieldType(field).toIndex(value, field);
  return typeof index === 'string' && !field.case_sensitive ? index.toLowerCase().replaceAll('ς', 'σ') : index;
}

export function toDigest(index: number | string | undefined): string | undefined {
  return index === undefined ? undefined : createHash('sha256').update(String(index)).digest('hex');
}

export function toKey(text: string): string {
  return text.length <= KEY_LENGTH
    ? text
    : Array.from(text.slice(0, KEY_LENGTH * 2))
        .slice(0, KEY_LENGTH)
        .join('');
}
