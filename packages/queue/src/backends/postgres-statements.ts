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
  type Order,
} from './item-statements.ts';

type Answer = Readonly<{ completed: string[]; due: number; claimed: ClaimedRow[] | null }>;

export function postgresStatements(db: Database): ItemStatements {
  const insert = `${insertSql(db)} returning id`;
  const insertUnique = `${insertSql(db)} ${ON_TWIN} returning id`;
  const promote = `update queue_items set state = 'ready', token = null
    where id = any(array(select id from queue_items where ${isDueSql(db)} for update skip locked))`;
  const statements = new Map<number, string>();
  // One round trip and one commit. The limit is written out, so that the plan can be kept.
  const exchangeSql = (wanted: number): string => `
    with completed as (
      delete from queue_items where id = any(?::bigint[]) and id || ':' || token = any(?::text[]) returning id || ':' || token as claim
    ), due as (
      select id from queue_items where ?::boolean and ${isDueSql(db)} order by due_at limit 1
    ), next as materialized (
      select id, row_number() over () as place from (
        select id from queue_items where queue = ? and state = 'ready' and not exists (select from due)
        ${NEXT_FIRST} limit ${wanted} for update skip locked
      ) as locked
    ), claimed as (
      ${claimSql(db)} where id = any(array(select id from next)) returning id, payload, origin, attempts
    )
    select array(select claim from completed) as completed, exists (select from due) as due,
      (select json_agg(claimed order by place) from claimed join next using (id)) as claimed`;

  const send = async ({ queue, done, wanted, leaseMs, token }: Order, mindDue: boolean): Promise<Answer> => {
    if (!statements.has(wanted)) statements.set(wanted, exchangeSql(wanted));
    const claims = [done.map(({ id }) => id), done.map((item) => `${item.id}:${item.token}`)];
    return (await db.query<Answer>(statements.get(wanted)!, [...claims, mindDue, queue, queue, token, leaseMs]))
      .rows[0]!;
  };

  return {
    async insert(queue, item) {
      const sql = item.uniqueKey === undefined ? insert : insertUnique;
      return String((await db.query<{ id: number }>(sql, insertValues(queue, item))).rows[0]!.id);
    },

    async exchange(order) {
      const answer = await send(order, order.wanted > 0);
      const completed = order.done.map(({ id, token }) => answer.completed.includes(`${id}:${token}`));
      if (!answer.due) return { completed, rows: answer.claimed ?? [] };
      // What has come due may have the highest priority, so nothing was claimed yet.
      await db.query(promote, [order.queue]);
      return { completed, rows: (await send({ ...order, done: [] }, false)).claimed ?? [] };
    },
  };
}
