import type { MysqlConnection } from './mysql-connection.ts';

// Lock names are shared by the whole server, and are at most 64 characters long.
const NAME = "concat('mortise:', left(sha2(database(), 256), 40))";

/** The turn outlasts a commit, and ends with its connection at the latest. */
export async function takeTurn(connection: MysqlConnection, seconds: number): Promise<boolean> {
  const [row] = await connection.rows<{ taken: number }>(`select get_lock(${NAME}, ${seconds}) as taken`);
  return row!.taken === 1;
}

export async function endTurn(connection: MysqlConnection): Promise<void> {
  await connection.rows(`do release_lock(${NAME})`);
}
