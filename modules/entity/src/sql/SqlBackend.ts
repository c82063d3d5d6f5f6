import { type Database, inChunks } from '@mortise/core';
import type { EntityBackend, EntityRow } from '../definitions/EntityBackend.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { isEmpty } from '../definitions/Field.ts';
import type { Model } from '../model/Model.ts';
import type { Models } from '../model/Models.ts';
import { type Decoded, inSlots, updateIndex } from './indexRows.ts';
import { list, marks } from './statements.ts';
import { Writes } from './Writes.ts';

export type SqlRow = Readonly<Omit<EntityRow, 'isOriginal'> & { is_default_language: number }>;

export const ROW_COLUMNS = 'e.id, e.uuid, e.bundle, e.langcode, e.is_default_language, e.revision, e.data';
const SELECT = `select ${ROW_COLUMNS} from entity e where e.entity_type = ?`;
const SELECT_ONE = `${SELECT} and e.id = ?`;
/** The fields behind these keys are also in columns of `entity`. */
const KEY_COLUMNS = ['published', 'owner', 'created', 'changed'] as const;
const UPDATE = `update entity set revision = ?, translated = ?, ${KEY_COLUMNS.map((column) => `${column} = ?`).join(', ')}, data = ? where entity_type = ? and id = ? and langcode = ?`;
const INSERT = `insert into entity (revision, translated, ${KEY_COLUMNS.join(', ')}, data, entity_type, id, langcode, is_default_language, uuid, bundle) values (${marks(13)})`;

/** Keeps entities in the table `entity`, one row for each language, and their values in `entity_index`. */
export class SqlBackend implements EntityBackend {
  constructor(
    private readonly type: EntityTypeDefinition,
    private readonly database: Database,
    private readonly fields: EntityFieldManager,
    private readonly models: Models,
  ) {}

  async read(ids: readonly number[]): Promise<EntityRow[]> {
    if (ids.length === 1)
      return (await this.database.query<SqlRow>(SELECT_ONE, [this.type.id, ids[0]])).rows.map(toEntityRow);
    const found: EntityRow[] = [];
    for (const chunk of inChunks(ids, 512)) {
      const { text, params } = list(chunk);
      const { rows } = await this.database.query<SqlRow>(`${SELECT} and e.id in ${text}`, [this.type.id, ...params]);
      for (const row of rows) found.push(toEntityRow(row));
    }
    return found;
  }

  async scan(afterId: number, limit: number): Promise<EntityRow[]> {
    const text = `${SELECT} and e.id > ? order by e.id limit ${Math.trunc(limit)}`;
    const rows = (await this.database.query<SqlRow>(text, [this.type.id, afterId])).rows.map(toEntityRow);
    if (rows.length < limit) return rows;
    // The limit may have fallen between the languages of the last one.
    const { id: last } = rows.at(-1)!;
    return [...rows.filter(({ id }) => id !== last), ...(await this.read([last]))];
  }

  async write(id: number, rows: readonly EntityRow[]): Promise<void> {
    const [model, writes] = [await this.models.get(this.type.id), new Writes(this.database)];
    const decode = (row: EntityRow): Decoded => ({ row, values: model.decode(row.bundle, row.data) });
    this.addWrites(writes, model, (await this.read([id])).map(decode), rows.map(decode));
    await writes.flush();
  }

  /** Turns the one set of an entity's languages into the other. What is in both is left alone. */
  addWrites(writes: Writes, model: Model, before: readonly Decoded[], after: readonly Decoded[]): void {
    for (const { row } of before) {
      if (after.some((each) => each.row.langcode === row.langcode)) continue;
      writes.add('delete from entity where entity_type = ? and id = ? and langcode = ?', [
        this.type.id,
        row.id,
        row.langcode,
      ]);
      writes.add(`delete from entity_index where id = ? and ${inSlots(model.slotNumbers())} and langcode = ?`, [
        row.id,
        row.langcode,
      ]);
    }
    const translated = Number(after.length > 1);
    for (const next of after) {
      const { id, langcode, revision, data, isOriginal, uuid, bundle } = next.row;
      const old = before.find(({ row }) => row.langcode === langcode);
      const key = [this.type.id, id, langcode];
      if (old === next) {
        if (translated !== Number(before.length > 1))
          writes.add('update entity set translated = ? where entity_type = ? and id = ? and langcode = ?', [
            translated,
            ...key,
          ]);
        continue;
      }
      const params = [revision, translated, ...this.#keyColumnsOf(next), data, ...key];
      if (old) writes.add(UPDATE, params);
      else writes.add(INSERT, [...params, Number(isOriginal), uuid, bundle]);
      updateIndex(writes, model, old, next);
    }
  }

  async purge(): Promise<void> {
    for (const slot of (await this.models.get(this.type.id)).slotNumbers())
      await this.database.query('delete from entity_index where slot = ?', [slot]);
    await this.database.query('delete from entity where entity_type = ?', [this.type.id]);
  }

  #keyColumnsOf({ row, values }: Decoded): unknown[] {
    const fields = this.fields.getFieldsOf(this.type.id, row.bundle);
    return KEY_COLUMNS.map((key) => {
      const field = fields.get(this.type.keys?.[key] ?? '');
      if (!field || isEmpty(values[field.name])) return null;
      const index = this.fields.getFieldType(field).toIndex(values[field.name], field);
      return Number.isSafeInteger(index) ? index : null;
    });
  }
}

export function toEntityRow({
  id,
  uuid,
  bundle,
  langcode,
  is_default_language: original,
  revision,
  data,
}: SqlRow): EntityRow {
  return { id, uuid, bundle, langcode, isOriginal: original === 1, revision, data };
}
