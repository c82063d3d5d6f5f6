import type { Database } from '@mortise/database';
import {
  type ClaimedRow,
  claimSql,
  insertSql,
  insertValues,
  isDueSql,
  type ItemStatements,
  NEXT_FIRST,
  ON_TWIN,
} from './item-statements.ts';

export function sqliteStatements(db: Database): ItemStatements {
  const insert = insertSql(db);
  const insertUnique = `${insert} ${ON_TWIN} returning id`;
  const ready = "from queue_items where queue = ? and state = 'ready'";
  const look = `select 1 where exists (select 1 ${ready}) or exists (select 1 from queue_items where ${isDueSql(db)})`;
  const promote = `update queue_items set state = 'ready', token = null where ${isDueSql(db)}`;
  const next = `select id, payload, origin, attempts + 1 as attempts ${ready} ${NEXT_FIRST} limit `;
  const claim = `${claimSql(db)} where id = ?`;

  return {
    async insert(queue, item) {
      const values = insertValues(queue, item);
      if (item.uniqueKey === undefined) return String((await db.query(insert, values)).insertId);
      return String((await db.query<{ id: number }>(insertUnique, values)).rows[0]!.id);
    },

    async exchange({ queue, done, wanted, leaseMs, token }) {
      // An idle worker only reads, and so never competes for the write lock.
      if (done.length === 0 && (await db.query(look, [queue, queue])).rows.length === 0)
        return { completed: [], rows: [] };
      return db.transaction(async () => {
        const completed = [];
        for (const item of done) {
          const result = await db.query('delete from queue_items where id = ? and token = ?', [
            Number(item.id),
            item.token,
          ]);
          completed.push(result.numAffectedRows === 1n);
        }
        if (wanted === 0) return { completed, rows: [] };
        await db.query(promote, [queue]);
        const { rows } = await db.query<ClaimedRow>(next + wanted, [queue]);
        for (const { id } of rows) await db.query(claim, [token, leaseMs, id]);
        return { completed, rows };
      });
    },
  };
}
