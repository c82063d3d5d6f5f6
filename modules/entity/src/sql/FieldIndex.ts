import { type Database, inChunks, t } from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { EntityValidationError } from '../definitions/errors.ts';
import { type Field, itemsOf } from '../definitions/Field.ts';
import { toDigest, toIndexValue, toKey } from './indexValues.ts';
import { type EntityTables, marks, run } from './statements.ts';

/** One entity's values of a field, in the form that queries compare. */
export type IndexedValues = Readonly<{
  id: number;
  langcode: string;
  field: Field;
  values: readonly (number | string | undefined)[];
}>;

type Table = keyof typeof VALUE_COLUMNS;

const VALUE_COLUMNS = { entity_field: 'number_value, text_value, long_value', entity_digest: 'digest' };
const ROWS_IN_STATEMENT = 100;
const ENTITIES_IN_STEP = 500;

/**
 * The rows by which the entities of one type are found. An internal field may hold a secret, so its values are
 * never copied: it has only digests, in `entity_digest`. All other fields have their values in `entity_field`.
 */
export class FieldIndex {
  constructor(
    private readonly typeId: string,
    private readonly database: Database,
    private readonly fields: EntityFieldManager,
  ) {}

  async write(entity: Entity, fields: readonly Field[], replace: boolean): Promise<void> {
    if (fields.length === 0) return;
    const { id, langcode } = entity;
    const names = fields.map(({ name }) => name);
    const tables = new Set(names.map((name) => this.#tableOf(name)));
    for (const table of replace ? [...tables, 'entity_unique'] : []) {
      const text = `delete from ${table} where entity_type = ? and id = ? and field in (${marks(names.length)})`;
      await run(this.database, text, [this.typeId, id, ...names]);
    }
    const entries = fields.map((field) => ({
      id,
      langcode,
      field,
      values: this.#toValues(field, entity.get(field.name)),
    }));
    for (const entry of entries) {
      // Validation has looked already, but cannot see what another transaction is writing.
      if (!entry.field.unique || (await this.#claim(entry))) continue;
      const { name, label } = entry.field;
      throw new EntityValidationError([{ path: name, message: t('@title is already in use.', { title: t(label) }) }]);
    }
    await this.#insert(entries);
  }

  /** Reads a field from the entities themselves, for those that have rows of it in the table. */
  async *read(field: Field, table: Table): AsyncGenerator<IndexedValues[]> {
    const text = `select e.id, e.langcode, e.data from entity e where e.entity_type = ? and e.id > ? and exists (
      select 1 from ${table} f where f.entity_type = e.entity_type and f.id = e.id and f.field = ?)
      order by e.id limit ${ENTITIES_IN_STEP}`;
    type Row = { id: number; langcode: string; data: string };
    for (let after = 0; ;) {
      const { rows } = await run<Row>(this.database, text, [this.typeId, after, field.name]);
      if (rows.length === 0) return;
      after = rows.at(-1)!.id;
      yield rows.map(({ id, langcode, data }) => {
        const stored = (JSON.parse(data) as Record<string, unknown>)[field.name];
        return { id, langcode, field, values: this.#toValues(field, stored) };
      });
    }
  }

  /** Moves the rows of each field that has become internal, or has ceased to be, to the table where they belong. */
  async refile(): Promise<void> {
    const bundles = [...this.fields.getBundles(this.typeId).values()];
    const names = [...new Set(bundles.flatMap(({ fields }) => [...fields.keys()]))];
    for (const table of ['entity_field', 'entity_digest'] as const) {
      let strangers = names.filter((name) => this.#tableOf(name) !== table);
      while (strangers.length > 0) {
        const text = `select field from ${table} where entity_type = ? and field in (${marks(strangers.length)}) limit 1`;
        const [found] = (await run<{ field: string }>(this.database, text, [this.typeId, ...strangers])).rows;
        if (!found) break;
        await this.database.transaction(() => this.#move(this.fields.findField(this.typeId, found.field)!, table));
        strangers = strangers.filter((name) => name !== found.field);
      }
    }
  }

  async #move(field: Field, from: Table): Promise<void> {
    const rowsIn = (table: string): string => `from ${table} where entity_type = ? and field = ?`;
    for await (const entries of this.read(field, from)) {
      const some = `and id in (${marks(entries.length)})`;
      const params = [this.typeId, field.name, ...entries.map(({ id }) => id)];
      const { rows } = await run<{ id: number }>(this.database, `select id ${rowsIn('entity_unique')} ${some}`, params);
      for (const table of [this.#tableOf(field.name), 'entity_unique'])
        await run(this.database, `delete ${rowsIn(table)} ${some}`, params);
      const claimants = new Set(rows.map(({ id }) => id));
      for (const entry of entries) if (claimants.has(entry.id)) await this.#claim(entry);
      await this.#insert(entries);
    }
    await run(this.database, `delete ${rowsIn(from)}`, [this.typeId, field.name]);
  }

  async #insert(entries: readonly IndexedValues[]): Promise<void> {
    const rows: Record<Table, unknown[][]> = { entity_field: [], entity_digest: [] };
    for (const { id, langcode, field, values } of entries) {
      const table = this.#tableOf(field.name);
      for (const [delta, value] of values.entries()) {
        const columns = table === 'entity_digest' ? [toDigest(value) ?? null] : toColumns(value);
        rows[table].push([this.typeId, id, langcode, field.name, delta, ...columns]);
      }
    }
    for (const table of ['entity_field', 'entity_digest'] as const) {
      for (const chunk of inChunks(rows[table], ROWS_IN_STATEMENT)) {
        const text = `insert into ${table} (entity_type, id, langcode, field, delta, ${VALUE_COLUMNS[table]}) values ${marks(chunk.length, `(${marks(chunk[0]!.length)})`)}`;
        await run(this.database, text, chunk.flat());
      }
    }
  }

  /** False if another entity has one of the values. */
  async #claim({ id, field, values }: IndexedValues): Promise<boolean> {
    const isInternal = this.fields.isInternal(this.typeId, field.name);
    for (const value of new Set(values.map(String))) {
      const key = !isInternal && toKey(value) === value ? value : toDigest(value)!;
      const { numInsertedOrUpdatedRows } = await this.database
        .withTables<EntityTables>()
        .insertInto('entity_unique')
        .values({ entity_type: this.typeId, field: field.name, unique_value: key, id })
        .onConflict((clash) => clash.columns(['entity_type', 'field', 'unique_value']).doNothing())
        .executeTakeFirst();
      if (numInsertedOrUpdatedRows !== 1n) return false;
    }
    return true;
  }

  #toValues(field: Field, value: unknown): IndexedValues['values'] {
    return itemsOf(value).map((item) => toIndexValue(this.fields, field, item));
  }

  #tableOf(name: string): Table {
    return this.fields.isInternal(this.typeId, name) ? 'entity_digest' : 'entity_field';
  }
}

function toColumns(value: number | string | undefined): unknown[] {
  if (typeof value !== 'string') return [value ?? null, null, null];
  const key = toKey(value);
  return [null, key, key === value ? null : value];
}
