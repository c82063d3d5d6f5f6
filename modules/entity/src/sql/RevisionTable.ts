import type { Database } from '@mortise/core';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import type { Signature } from './DraftTable.ts';
import type { Writes } from './Writes.ts';

/** One save of an entity. */
export type RevisionInfo = Readonly<{
  revisionId: number;
  /** An ISO time. */ saved: string;
  /** An account's id, or 0. */ author: number;
  log: string;
  /** True if it was saved as a draft. */ draft?: boolean;
}>;

export type RevisionRow = Readonly<{ id: number; langcode: string; revision: number; is_draft: number; data: string }>;

/** In place of the data of the live revision, which is in the entity's own row until that is replaced. */
export const IN_LIVE_ROW = '';

const COLUMNS = ['entity_type', 'id', 'langcode', 'revision', 'is_draft', 'saved', 'author', 'message', 'data'];
const SELECT = 'select id, langcode, revision, is_draft, data from entity_revision where entity_type = ?';
const ROWS_IN_STEP = 500;

/** What each save of one type's entities has left. A save that changes several languages has a row for each. */
export class RevisionTable {
  constructor(
    private readonly typeId: string,
    private readonly database: Database,
  ) {}

  async read(id: number, revision: number): Promise<RevisionRow[]> {
    return (
      await this.database.query<RevisionRow>(`${SELECT} and id = ? and revision = ?`, [this.typeId, id, revision])
    ).rows;
  }

  /** A few hundred at a time, however many revisions an entity has. */
  async *readBetween(afterId: number, lastId: number): AsyncGenerator<RevisionRow[]> {
    const text = `${SELECT} and id >= ? and id <= ? and (id > ? or revision > ?) order by id, revision limit ${ROWS_IN_STEP}`;
    for (let [id, revision] = [afterId + 1, 0]; ;) {
      const { rows } = await this.database.query<RevisionRow>(text, [this.typeId, id, lastId, id, revision]);
      if (rows.length < ROWS_IN_STEP) return yield rows;
      ({ id, revision } = rows.at(-1)!);
      yield [...rows.filter((row) => row.id !== id || row.revision !== revision), ...(await this.read(id, revision))];
    }
  }

  /** Newest first. */
  async list(id: number, langcode: string, drafts: boolean, offset: number, limit: number): Promise<RevisionInfo[]> {
    type Row = Signature & { revision: number; is_draft: number; message: string };
    const text = `select revision, is_draft, saved, author, message from entity_revision
      where entity_type = ? and id = ? and langcode = ? and is_draft <= ? order by revision desc limit ? offset ?`;
    const { rows } = await this.database.query<Row>(text, [this.typeId, id, langcode, Number(drafts), limit, offset]);
    return rows.map(({ revision, is_draft: isDraft, saved, author, message }) => ({
      revisionId: revision,
      saved: new Date(saved).toISOString(),
      author,
      log: message,
      ...(isDraft === 1 && { draft: true }),
    }));
  }

  add(
    writes: Writes,
    { id, langcode, revision, data }: EntityRow,
    isDraft: boolean,
    { saved, author }: Signature,
    log: string,
  ): void {
    const row = [this.typeId, id, langcode, revision, Number(isDraft), saved, author, log.replaceAll('\0', ''), data];
    writes.insert('entity_revision', COLUMNS, [row]);
  }

  /** Takes in the data of a live row that is being replaced. */
  keep(writes: Writes, { id, langcode, revision, data }: EntityRow): void {
    const text =
      'update entity_revision set data = ? where entity_type = ? and id = ? and revision = ? and langcode = ?';
    writes.add(text, [data, this.typeId, id, revision, langcode]);
  }

  /** The entities in a range of ids that have more than so many revisions. */
  async findLongHistories(afterId: number, lastId: number, most: number): Promise<number[]> {
    const text =
      'select id from entity_revision where entity_type = ? and id > ? and id <= ? group by id having count(*) > ?';
    return (await this.database.query<{ id: number }>(text, [this.typeId, afterId, lastId, most])).rows.map(
      ({ id }) => id,
    );
  }

  /** Keeps the newest of each language, counting drafts apart so that they push out nothing that was live. */
  async prune(id: number, kept: number): Promise<boolean> {
    const text =
      'select langcode, is_draft, revision from entity_revision where entity_type = ? and id = ? order by revision desc';
    const seen = new Map<string, number>();
    let hasPruned = false;
    for (const { langcode, is_draft: isDraft, revision } of (
      await this.database.query<RevisionRow>(text, [this.typeId, id])
    ).rows) {
      const count = (seen.get(`${isDraft}${langcode}`) ?? 0) + 1;
      seen.set(`${isDraft}${langcode}`, count);
      if (count !== kept + 1) continue;
      const remove =
        'delete from entity_revision where entity_type = ? and id = ? and langcode = ? and is_draft = ? and revision <= ?';
      await this.database.query(remove, [this.typeId, id, langcode, isDraft, revision]);
      hasPruned = true;
    }
    return hasPruned;
  }
}
