import type { Database } from '@mortise/database';
import type { ClaimedItem } from '../queue-backend.ts';
import {
  type ClaimedRow,
  claimSql,
  insertSql,
  insertValues,
  isDueSql,
  type ItemStatements,
  NEXT_FIRST,
} from './item-statements.ts';

const PROMOTED_AT_ONCE = 1000;

export function mysqlStatements(db: Database): ItemStatements {
  const insert = `${insertSql(db)} on duplicate key update id = last_insert_id(id)`;
  const ready = "from queue_items force index (queue_items_next) where queue = ? and state = 'ready'";
  const due = `from queue_items force index (queue_items_due) where ${isDueSql(db)}`;
  const look = `select exists (select 1 ${ready}) as ready, exists (select 1 ${due}) as due`;
  const findDue = `select id ${due} limit ${PROMOTED_AT_ONCE} for update skip locked`;
  const next = `select id, payload, origin, attempts + 1 as attempts ${ready} ${NEXT_FIRST} limit `;
  const claim = claimSql(db);
  // Without the hint, a small table is scanned, and the statement waits for rows that are not its own.
  const byId = (sql: string): string => sql.replace('queue_items', 'queue_items force index (primary)');
  const whereIn = (rows: readonly unknown[]): string => ` where id in (${rows.map(() => '?').join(', ')})`;

  const complete = async ({ id, token }: ClaimedItem): Promise<boolean> =>
    (await db.query('delete from queue_items where id = ? and token = ?', [id, token])).numAffectedRows === 1n;

  const promote = async (queue: string): Promise<void> => {
    const ids = (await db.query<{ id: number }>(findDue, [queue])).rows.map(({ id }) => id);
    if (ids.length > 0)
      await db.query(byId("update queue_items set state = 'ready', token = null") + whereIn(ids), ids);
    if (ids.length === PROMOTED_AT_ONCE) await promote(queue);
  };

  return {
    async insert(queue, item) {
      return String((await db.query(insert, insertValues(queue, item))).insertId);
    },

    async exchange({ queue, done, wanted, leaseMs, token }) {
      const found =
        wanted > 0 ? (await db.query<{ ready: number; due: number }>(look, [queue, queue])).rows[0] : undefined;
      const mayClaim = Boolean(found?.ready || found?.due);
      if (!mayClaim && done.length < 2) return { completed: await Promise.all(done.map(complete)), rows: [] };
      return db.transaction(
        async () => {
          const completed = await Promise.all(done.map(complete));
          if (!mayClaim) return { completed, rows: [] };
          if (found!.due) await promote(queue);
          const { rows } = await db.query<ClaimedRow>(`${next}${wanted} for update skip locked`, [queue]);
          if (rows.length > 0)
            await db.query(byId(claim) + whereIn(rows), [token, leaseMs, ...rows.map(({ id }) => id)]);
          return { completed, rows };
        },
        { concurrent: true },
      );
    },
  };
}
