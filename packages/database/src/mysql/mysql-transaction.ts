import type { QueryResult } from 'kysely';
import { DatabaseError, hasCode } from '../database-error.ts';
import type { EngineTransaction, SchemaTracking, Statement, Turn } from '../engine.ts';
import { changesSchema } from '../sql-text.ts';
import type { MysqlConnection } from './mysql-connection.ts';
import { SchemaChanges } from './schema-changes.ts';
import { releaseNamedLock, takeTurn } from './turn.ts';

const SAVEPOINT = /^(rollback to|release|) savepoint level_(\d+)$/;

export class MysqlTransaction implements EngineTransaction {
  readonly schema: SchemaTracking = {
    recover: async () => void (await this.#startChanges()),
    isDropped: (name) => this.#changes?.isDropped(name) ?? false,
    irreversibly: async (work) => {
      const before = this.#changeCount;
      this.#mayCommitEarly++;
      await work().finally(() => this.#mayCommitEarly--);
      if (this.#changeCount > before) await this.#commitSoFar();
    },
  };

  readonly #connection: MysqlConnection;
  readonly #connect: () => Promise<MysqlConnection>;
  readonly #lockTimeout: number;
  readonly #used = new Set<string>();
  #changes: SchemaChanges | undefined;
  #changeCount = 0;
  #mayCommitEarly = 0;
  #depth = 0;
  #hasNamedLock = false;
  /** What made the server roll back. It would commit each statement that followed. */
  #failure: unknown;

  private constructor(connection: MysqlConnection, connect: () => Promise<MysqlConnection>, seconds: number) {
    this.#connection = connection;
    this.#connect = connect;
    this.#lockTimeout = seconds;
  }

  static async begin(
    connection: MysqlConnection,
    connect: () => Promise<MysqlConnection>,
    lockTimeoutSeconds: number,
    turn: Turn,
  ): Promise<MysqlTransaction> {
    const transaction = new MysqlTransaction(connection, connect, lockTimeoutSeconds);
    try {
      await transaction.#start(turn);
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }

  async execute(statement: Statement): Promise<QueryResult<unknown>> {
    if (this.#failure) throw this.#failure;
    try {
      const savepoint = SAVEPOINT.exec(statement.sql);
      if (savepoint) return await this.#moveSavepoint(statement, savepoint[1]!, Number(savepoint[2]));
      if (changesSchema(statement.sql)) return await this.#changeSchema(statement);
      const connection = this.#changes
        ? await this.#changes.connectionFor(statement.sql, this.#depth)
        : this.#connection;
      if (connection === this.#connection) this.#used.add(statement.sql);
      return await connection.run(statement);
    } catch (error) {
      if (await this.#wasFatal(error)) this.#failure = error;
      throw error;
    }
  }

  async takeTurn(turn: Exclude<Turn, 'none'>): Promise<void> {
    if (this.#failure) throw this.#failure;
    try {
      this.#hasNamedLock ||= (await takeTurn(this.#connection, this.#connect, turn, this.#lockTimeout)) === 'alone';
    } catch (error) {
      if (await this.#wasFatal(error)) this.#failure = error;
      throw error;
    }
  }

  async commit(): Promise<void> {
    if (this.#failure) throw this.#failure;
    await this.#changes?.keep();
    await this.#connection.rows('commit');
    await this.#end();
  }

  rollback(): Promise<void> {
    return this.#end('rollback');
  }

  /** Waiting for the turn can lose a deadlock to a sharer that wants it alone. Nothing is done yet, so it starts over. */
  async #start(turn: Turn): Promise<void> {
    const deadline = performance.now() + this.#lockTimeout * 1000;
    for (; ; this.#failure = undefined) {
      await this.#connection.rows('start transaction');
      try {
        return turn === 'none' ? undefined : await this.takeTurn(turn);
      } catch (error) {
        if (!hasCode(error, 'DATABASE_DEADLOCK') || performance.now() > deadline) throw error;
      }
    }
  }

  /** Never fails. What is left undone falls to the next holder of the turn. */
  async #end(command?: string): Promise<void> {
    let clean = true;
    try {
      if (command) await this.#connection.rows(command);
      await this.#changes?.settle();
      if (this.#hasNamedLock) await releaseNamedLock(this.#connection);
    } catch {
      clean = false;
    }
    this.#changes?.release();
    this.#connection.release(!clean);
  }

  /** Most errors undo only their statement, but a full disk or a lock timeout may undo everything. */
  async #wasFatal(error: unknown): Promise<boolean> {
    if (hasCode(error, 'DATABASE_DEADLOCK') || hasCode(error, 'DATABASE_UNAVAILABLE')) return true;
    // Outside a transaction, a savepoint is gone as soon as it is made.
    const probe = this.#connection.rows('savepoint probe').then(() => this.#connection.rows('release savepoint probe'));
    return probe.then(
      () => false,
      () => true,
    );
  }

  async #moveSavepoint(statement: Statement, verb: string, depth: number): Promise<QueryResult<unknown>> {
    const result = await this.#connection.run(statement);
    this.#depth = verb === 'release' ? depth - 1 : depth;
    if (verb === 'release') this.#changes?.releaseSavepoint(depth);
    else if (verb) await this.#changes?.undoSavepoint(depth);
    return result;
  }

  async #startChanges(): Promise<SchemaChanges> {
    await this.takeTurn('alone');
    return (this.#changes ??= await SchemaChanges.start(this.#connection, await this.#connect(), this.#used));
  }

  async #changeSchema(statement: Statement): Promise<QueryResult<unknown>> {
    const changes = await this.#startChanges();
    // Which table an index belongs to is not known here.
    const unknown = this.#mayCommitEarly > 0 && statement.query?.kind === 'DropIndexNode';
    const obstacle = changes.findObstacle(statement.sql);
    if (obstacle !== undefined && this.#mayCommitEarly === 0) {
      throw new DatabaseError(
        'DATABASE_SCHEMA_IN_USE',
        `MySQL cannot change the table "${obstacle}" in a transaction that has used it.`,
        'Change tables first, and read or write their rows afterwards.',
      );
    }
    if (obstacle !== undefined || unknown) await this.#commitSoFar();
    this.#changeCount++;
    return changes.change(statement, this.#depth);
  }

  async #commitSoFar(): Promise<void> {
    if (this.#failure) throw this.#failure;
    try {
      await this.#changes!.keep();
      await this.#connection.rows('commit');
      this.#used.clear();
      await this.#changes!.settle();
      await this.#connection.rows('start transaction');
      for (let depth = 1; depth <= this.#depth; depth++) await this.#connection.rows(`savepoint level_${depth}`);
    } catch (error) {
      throw (this.#failure = error);
    }
  }
}
