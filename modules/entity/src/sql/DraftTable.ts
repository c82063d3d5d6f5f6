import type { Database } from '@mortise/core';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import { ROW_COLUMNS, type SqlRow, toEntityRow } from './SqlBackend.ts';
import { fragment, NOTHING, raw, type Sql } from './statements.ts';
import type { Writes } from './Writes.ts';

/** Its `data` has only the fields that it changes, and `base` has what the editor saw in those. */
export type DraftRow = EntityRow & Readonly<{ base: string }>;

/** When a save was made, in milliseconds, and by which account. */
export type Signature = Readonly<{ saved: number; author: number }>;

/** Narrows down a list of drafts. */
export type DraftFilter = Readonly<{
  uuid?: string;
  bundle?: string;
  author?: number;
  offset?: number;
  limit?: number;
}>;

const KEY = ['entity_type', 'id', 'langcode'];
const CHANGING = ['revision', 'saved', 'author', 'data', 'base'];

/** The drafts of one entity type, at most one for each language of an entity. */
export class DraftTable {
  constructor(
    private readonly typeId: string,
    private readonly database: Database,
  ) {}

  read(id: number): Promise<DraftRow[]> {
    return this.#select(fragment`and e.id = ${id}`);
  }

  readBetween(afterId: number, lastId: number): Promise<DraftRow[]> {
    return this.#select(fragment`and e.id > ${afterId} and e.id <= ${lastId}`);
  }

  /** The last saved first. */
  list({ uuid, bundle, author, offset = 0, limit = 50 }: DraftFilter): Promise<DraftRow[]> {
    const [byUuid, byBundle, byAuthor] = Object.entries({ uuid, bundle, author }).map(([column, value]) =>
      value === undefined ? NOTHING : fragment`and e.${raw(column)} = ${value}`,
    );
    return this.#select(
      fragment`${byUuid} ${byBundle} ${byAuthor} order by e.saved desc, e.id desc, e.langcode desc limit ${limit} offset ${offset}`,
    );
  }

  write(writes: Writes, draft: DraftRow, { saved, author }: Signature): void {
    const { id, langcode, isOriginal, uuid, bundle, revision, data, base } = draft;
    const row = [this.typeId, id, langcode, Number(isOriginal), uuid, bundle, revision, saved, author, data, base];
    writes.insert('entity_draft', [...KEY, 'is_default_language', 'uuid', 'bundle', ...CHANGING], [row], {
      key: KEY,
      update: CHANGING,
    });
  }

  remove(writes: Writes, { id, langcode }: DraftRow): void {
    writes.add('delete from entity_draft where entity_type = ? and id = ? and langcode = ?', [
      this.typeId,
      id,
      langcode,
    ]);
  }

  async #select(rest: Sql): Promise<DraftRow[]> {
    const text = `select ${ROW_COLUMNS}, e.base from entity_draft e where e.entity_type = ? ${rest.text}`;
    const { rows } = await this.database.query<SqlRow & { base: string }>(text, [this.typeId, ...rest.params]);
    return rows.map((row) => ({ ...toEntityRow(row), base: row.base }));
  }
}
