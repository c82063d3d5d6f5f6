import { isDeepStrictEqual } from 'node:util';
import { type Database, encodeJson, inChunks, sql } from '@mortise/core';
import { Entity } from '../definitions/Entity.ts';
import type { EntityRow } from '../definitions/EntityFactory.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { StaleEntityError } from '../definitions/errors.ts';
import { isEmpty, itemsOf } from '../definitions/Field.ts';
import { FieldIndex } from './FieldIndex.ts';
import { toIndexValue } from './indexValues.ts';
import { type EntityTables, INDEX_TABLES, KEY_COLUMNS, marks, run } from './statements.ts';

export type RevisionInfo = Readonly<{
  revisionId: number;
  /** An ISO time. */ saved: string;
  /** An account's id, or 0. */ author: number;
  log: string;
}>;

export const ROW_COLUMNS = 'e.id, e.uuid, e.bundle, e.revision, e.langcode, e.data';
const SELECT_ONE = `select ${ROW_COLUMNS} from entity e where e.entity_type = ? and e.id = ?`;

/** The SQL that reads and writes the entities of one type. */
export class EntityRows {
  readonly #tables: Database<EntityTables>;
  readonly #keyFields: readonly (string | undefined)[];
  readonly #index: FieldIndex;

  constructor(
    private readonly type: EntityTypeDefinition,
    private readonly database: Database,
    private readonly fields: EntityFieldManager,
  ) {
    this.#tables = database.withTables();
    this.#index = new FieldIndex(type.id, database, fields);
    this.#keyFields = KEY_COLUMNS.map((key) => type.keys?.[key]);
  }

  readOne(id: number): Promise<{ rows: EntityRow[] }> {
    return this.database.query(SELECT_ONE, [this.type.id, id]);
  }

  async read(ids: readonly number[]): Promise<EntityRow[]> {
    const rows: EntityRow[] = [];
    for (const chunk of inChunks(ids, 512)) {
      // Padding keeps the number of different statements small.
      const padded = Array.from({ length: 2 ** Math.ceil(Math.log2(chunk.length)) }, (_, index) => chunk[index] ?? 0);
      const text = `select ${ROW_COLUMNS} from entity e where e.entity_type = ? and e.id in (${marks(padded.length)})`;
      rows.push(...(await run<EntityRow>(this.database, text, [this.type.id, ...padded])).rows);
    }
    return rows;
  }

  async hasUuid(uuid: string): Promise<boolean> {
    return (
      (await run(this.database, 'select 1 from entity where entity_type = ? and uuid = ?', [this.type.id, uuid])).rows
        .length > 0
    );
  }

  async readRevision(id: number, revision: number): Promise<string | undefined> {
    const text = 'select data from entity_revision where entity_type = ? and id = ? and revision = ?';
    return (await run<{ data: string }>(this.database, text, [this.type.id, id, revision])).rows[0]?.data;
  }

  async listRevisions(id: number, offset: number, limit: number): Promise<RevisionInfo[]> {
    const text =
      'select revision, saved, author, message from entity_revision where entity_type = ? and id = ? order by revision desc limit ? offset ?';
    const { rows } = await run<{ revision: number; saved: number; author: number; message: string }>(
      this.database,
      text,
      [this.type.id, id, limit, offset],
    );
    return rows.map(({ revision, saved, author, message }) => ({
      revisionId: revision,
      saved: new Date(saved).toISOString(),
      author,
      log: message,
    }));
  }

  async nextId(): Promise<number> {
    const bumped = await run(this.database, 'update entity_sequence set last_id = last_id + 1 where entity_type = ?', [
      this.type.id,
    ]);
    if (bumped.changed === 0) {
      await this.#tables
        .insertInto('entity_sequence')
        .values({ entity_type: this.type.id, last_id: 1 })
        .onConflict((clash) => clash.column('entity_type').doUpdateSet({ last_id: sql`entity_sequence.last_id + 1` }))
        .execute();
    }
    return (
      await run<{ last_id: number }>(this.database, 'select last_id from entity_sequence where entity_type = ?', [
        this.type.id,
      ])
    ).rows[0]!.last_id;
  }

  /** The entity has its new id and revision already. */
  async write(entity: Entity, original: Entity | undefined, saved: number, author: number): Promise<void> {
    const { id, uuid, revision, langcode, values } = Entity.recordOf(entity);
    const data = encodeJson(
      Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value))),
      `A field of this ${this.type.id}`,
    );
    const columns = this.#keyFields.map((name) => {
      const field = name === undefined ? undefined : entity.getFields().get(name);
      return field && !isEmpty(values[field.name]) ? toIndexValue(this.fields, field, values[field.name]) : null;
    });
    if (original) {
      const text =
        'update entity set revision = ?, published = ?, owner = ?, created = ?, changed = ?, data = ? where entity_type = ? and id = ? and revision = ?';
      const { changed } = await run(this.database, text, [
        revision,
        ...columns,
        data,
        this.type.id,
        id,
        original.revisionId,
      ]);
      if (changed === 0) throw new StaleEntityError(this.type.id, id);
    } else {
      const text = `insert into entity (entity_type, id, langcode, uuid, bundle, revision, published, owner, created, changed, data) values (${marks(11)})`;
      await run(this.database, text, [this.type.id, id, langcode, uuid, entity.bundle, revision, ...columns, data]);
    }
    if (this.type.revisions) {
      const text = `insert into entity_revision (entity_type, id, langcode, revision, saved, author, message, data) values (${marks(8)})`;
      await run(this.database, text, [
        this.type.id,
        id,
        langcode,
        revision,
        saved,
        author,
        entity.revisionLog.replaceAll('\0', ''),
        data,
      ]);
    }
    const changed = [...entity.getFields().values()].filter(
      ({ name }) =>
        !this.#keyFields.includes(name) && !isDeepStrictEqual(itemsOf(values[name]), itemsOf(original?.get(name))),
    );
    await this.#index.write(entity, changed, original !== undefined);
  }

  async remove(entity: Entity): Promise<void> {
    const key = [this.type.id, entity.id];
    const { changed } = await run(
      this.database,
      'delete from entity where entity_type = ? and id = ? and revision = ?',
      [...key, entity.revisionId],
    );
    if (changed === 0) throw new StaleEntityError(this.type.id, entity.id);
    for (const table of ['entity_revision', ...INDEX_TABLES])
      await run(this.database, `delete from ${table} where entity_type = ? and id = ?`, key);
  }

  async removeAll(): Promise<void> {
    for (const table of ['entity', 'entity_revision', ...INDEX_TABLES, 'entity_sequence']) {
      await run(this.database, `delete from ${table} where entity_type = ?`, [this.type.id]);
    }
  }
}
