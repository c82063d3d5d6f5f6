import { EMPTY_KEY, toDigest } from '../criteria/keys.ts';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import { isSameValue, type Values } from '../definitions/Field.ts';
import type { IndexedPath, Model } from '../model/Model.ts';
import type { Writes } from './Writes.ts';

/** A row with its data read. */
export type Decoded = Readonly<{ row: EntityRow; values: Values }>;

export const INDEX_COLUMNS = ['id', 'slot', 'langcode', 'delta', 'is_last', 'sort_key', 'whole'];
const ON_CONFLICT = { key: INDEX_COLUMNS.slice(0, 4), update: INDEX_COLUMNS.slice(4) };

/** One row for each value, in rising order. An empty field has one too, so that the index alone can sort. */
export function toIndexRows({ path, slot }: IndexedPath, { row: { id, langcode }, values }: Decoded): unknown[][] {
  const found = slot.isInternal ? path.valuesIn(values).map(toDigest) : path.valuesIn(values);
  if (found.length === 0) return [[id, slot.number, langcode, 0, 1, EMPTY_KEY, null]];
  return found.map(({ key, exact }, delta) => [
    id,
    slot.number,
    langcode,
    delta,
    Number(delta === found.length - 1),
    key,
    key === exact ? null : exact,
  ]);
}

/** Writes the rows of the fields that have changed. */
export function updateIndex(writes: Writes, model: Model, before: Decoded | undefined, after: Decoded): void {
  const { id, langcode, bundle } = after.row;
  const rows: unknown[][] = [];
  for (const indexed of model.pathsOf(bundle)) {
    const { name } = indexed.path.field;
    if (before && isSameValue(before.values[name], after.values[name])) continue;
    const own = toIndexRows(indexed, after);
    for (const row of own) rows.push(row);
    if (before && indexed.slot.isMultiple)
      writes.add('delete from entity_index where id = ? and slot = ? and langcode = ? and delta >= ?', [
        id,
        indexed.slot.number,
        langcode,
        own.length,
      ]);
  }
  writes.insert('entity_index', INDEX_COLUMNS, rows, before && ON_CONFLICT);
}

/** A condition on the slot that keeps the database from reading all of that slot, where ids narrow the rows down. */
export function inSlots(slots: readonly number[]): string {
  return slots.length === 0 ? '1 = 0' : `slot + 0 in (${slots.join(', ')})`;
}
