import { DatabaseError } from '../database-error.ts';
import type { MysqlConnection } from './mysql-connection.ts';
import { releaseNamedLock, takeNamedLock } from './turn.ts';

/**
 * Holds statements that are owed to the schema. What undoes a change is written before it, and deleted
 * by the transaction that keeps the change. A drop is written by the transaction that wants it. So
 * whoever has the turn may run every row that they can see, however the last holder ended.
 */
export const TASKS_TABLE = 'migration_tasks';

const NO_SUCH_TABLE = 1146;

export async function createTasksTable(connection: MysqlConnection): Promise<void> {
  await connection.rows(
    `create table if not exists ${TASKS_TABLE} (id bigint primary key auto_increment, statement longtext character set utf8mb4 not null)`,
  );
}

export async function addTask(connection: MysqlConnection, statement: string): Promise<number> {
  const sql = `insert into ${TASKS_TABLE} (statement) values (?)`;
  return Number((await connection.run({ sql, parameters: [statement] })).insertId);
}

export async function deleteTask(connection: MysqlConnection, id: number): Promise<void> {
  await connection.rows(`delete from ${TASKS_TABLE} where id = ?`, id);
}

export async function runTask(connection: MysqlConnection, id: number, statement: string): Promise<void> {
  await connection.rows('set foreign_key_checks = 0');
  try {
    await connection.rows(statement);
  } catch (error) {
    // Any other error says that the change was never made, or has been undone already.
    if (error instanceof DatabaseError) throw error;
  } finally {
    await connection.rows('set foreign_key_checks = 1');
  }
  await deleteTask(connection, id);
}

/** Needs the turn. */
export async function runAllTasks(connection: MysqlConnection): Promise<void> {
  for (const { id, statement } of await readTasks(connection)) await runTask(connection, id, statement);
}

export async function recoverAtStart(connection: MysqlConnection): Promise<void> {
  // A turn that stays taken belongs to a live process, and the tasks may well be its own.
  if ((await readTasks(connection)).length === 0 || !(await takeNamedLock(connection, 1))) return;
  await runAllTasks(connection).finally(() => releaseNamedLock(connection));
}

async function readTasks(connection: MysqlConnection): Promise<{ id: number; statement: string }[]> {
  try {
    return await connection.rows(`select id, statement from ${TASKS_TABLE} order by id desc`);
  } catch (error) {
    if ((error as { errno?: number }).errno === NO_SUCH_TABLE) return [];
    throw error;
  }
}
