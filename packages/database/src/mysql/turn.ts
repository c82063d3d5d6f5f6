import { lockTimeout } from '../database-error.ts';
import type { Turn } from '../engine.ts';
import type { MysqlConnection } from './mysql-connection.ts';

/**
 * The turn is two locks, always taken in this order. The lock on this table's one row has a shared mode, and InnoDB
 * finds the deadlocks that it is part of. The named lock has neither, but outlasts the commits that schema changes
 * need. A transaction that is alone holds both, and a sharer holds the row and waits until the name is free.
 */
export const TURN_TABLE = 'mortise_turn';

// Lock names are shared by the whole server, and are at most 64 characters long.
const NAME = "concat('mortise:', left(sha2(database(), 256), 40))";
const NO_SUCH_TABLE = 1146;
const DENIED = new Set([1044, 1142]);

/** Needs an open transaction. Gives the turn that it took: with `alone`, the named lock has to be released. */
export async function takeTurn(
  connection: MysqlConnection,
  connectAside: () => Promise<MysqlConnection>,
  turn: Exclude<Turn, 'none'>,
  seconds: number,
): Promise<Turn> {
  const sql =
    turn === 'alone'
      ? `select get_lock(${NAME}, ${seconds}) as taken from ${TURN_TABLE} where id = 1 for update`
      : `select if(is_free_lock(${NAME}), 1, if(get_lock(${NAME}, ${seconds}), release_lock(${NAME}), 0)) as taken
         from ${TURN_TABLE} where id = 1 lock in share mode`;
  let [row] = await connection
    .rows<{ taken: number }>(sql)
    .catch((error: unknown) => (errnoOf(error) === NO_SUCH_TABLE ? [] : Promise.reject(error)));
  if (!row && (await createTurnTable(await connectAside()))) [row] = await connection.rows<{ taken: number }>(sql);
  // Without the table, the name alone keeps transactions apart.
  if (!(row ? row.taken === 1 : await takeNamedLock(connection, seconds))) throw lockTimeout(seconds);
  return row ? turn : 'alone';
}

/** It ends with its connection at the latest. */
export async function takeNamedLock(connection: MysqlConnection, seconds: number): Promise<boolean> {
  const [row] = await connection.rows<{ taken: number }>(`select get_lock(${NAME}, ${seconds}) as taken`);
  return row!.taken === 1;
}

export async function releaseNamedLock(connection: MysqlConnection): Promise<void> {
  await connection.rows(`do release_lock(${NAME})`);
}

/** False if the account may not create tables. Releases the connection. */
async function createTurnTable(connection: MysqlConnection): Promise<boolean> {
  try {
    await connection.rows(`create table if not exists ${TURN_TABLE} (id integer primary key)`);
    await connection.rows(`insert ignore into ${TURN_TABLE} (id) values (1)`);
    return true;
  } catch (error) {
    if (DENIED.has(errnoOf(error))) return false;
    throw error;
  } finally {
    connection.release();
  }
}

function errnoOf(error: unknown): number {
  return (error as { errno?: number }).errno ?? 0;
}
