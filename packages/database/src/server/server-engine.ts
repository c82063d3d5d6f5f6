import { setTimeout as sleep } from 'node:timers/promises';
import type { QueryResult } from 'kysely';
import { closed, hasCode, manualTransaction } from '../database-error.ts';
import type { EngineTransaction, LoneOptions, Statement, Turn } from '../engine.ts';
import { Mutex, Semaphore } from '../semaphore.ts';
import { retryDeadlocks } from '../retry-deadlocks.ts';
import { controlsTransaction, onlyReads } from '../sql-text.ts';

export const CONNECT_TIMEOUT_MS = 10_000;
/** Connections for transactions that shared ones leave to a plain one and a concurrent one. */
const KEPT_FROM_SHARERS = 2;

/** A connection on loan from a pool. Its errors are DatabaseErrors where one fits. */
export interface Connection {
  run(statement: Statement): Promise<QueryResult<unknown>>;
  release(): void;
}

/**
 * What PostgreSQL and MySQL have in common. Lone statements and transactions draw on a pool each,
 * so that a transaction can always read outside itself.
 */
export abstract class ServerEngine {
  protected readonly lockTimeout: number;
  /** Transactions that want the turn wait here, where they tie up no connection. */
  readonly #queues: Readonly<Record<Turn, Semaphore | undefined>>;
  /** Keeps all but urgent statements from the spare connection. */
  readonly #statements: Semaphore;
  #busy = 0;
  #closing: Promise<void> | undefined;
  #closed = false;

  protected constructor(lockTimeout: number, poolSize: number) {
    this.lockTimeout = lockTimeout;
    const shared = new Semaphore(Math.max(poolSize - KEPT_FROM_SHARERS, Math.ceil(poolSize / 2)));
    this.#queues = { none: undefined, shared, alone: new Mutex() };
    this.#statements = new Semaphore(poolSize);
  }

  protected abstract connect(): Promise<Connection>;
  /** Gives its connection back when it ends. Its methods are called one at a time. */
  protected abstract startTransaction(turn: Turn): Promise<EngineTransaction>;
  protected abstract disconnect(): Promise<void>;

  isRead({ sql }: Statement): boolean {
    return onlyReads(sql);
  }

  async execute(statement: Statement, { urgent }: LoneOptions = {}): Promise<QueryResult<unknown>> {
    if (this.#closed) throw closed();
    if (controlsTransaction(statement.sql)) throw manualTransaction();
    this.#busy++;
    if (!urgent && !this.#statements.tryAcquire()) await this.#statements.acquire(Infinity);
    try {
      const connection = await this.connect();
      try {
        return await runOnce(connection, statement);
      } catch (error) {
        // A write that lost its connection may have been committed, so only a read is sent again.
        const again =
          hasCode(error, 'DATABASE_DEADLOCK') || (hasCode(error, 'DATABASE_UNAVAILABLE') && onlyReads(statement.sql));
        if (!again) throw error;
        return await retryDeadlocks(async () => runOnce(await this.connect(), statement));
      }
    } finally {
      if (!urgent) this.#statements.release();
      this.#busy--;
    }
  }

  async begin(turn: Turn): Promise<EngineTransaction> {
    if (this.#closed) throw closed();
    const queue = this.#queues[turn];
    let queued = false;
    const end = (): void => {
      this.#busy--;
      if (queued) queue?.release();
    };
    this.#busy++;
    try {
      await queue?.acquire(this.lockTimeout);
      queued = true;
      return inOrder(await this.startTransaction(turn), end);
    } catch (error) {
      end();
      throw error;
    }
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    const deadline = performance.now() + this.lockTimeout * 1000;
    while (this.#busy > 0 && performance.now() < deadline) await sleep(5);
    this.#closed = true;
    const disconnecting = this.disconnect();
    // A pool waits for its connections, which a transaction that hangs never gives back.
    if (this.#busy === 0) await disconnecting;
  }
}

async function runOnce(connection: Connection, statement: Statement): Promise<QueryResult<unknown>> {
  try {
    return await connection.run(statement);
  } finally {
    connection.release();
  }
}

/** Sends each statement only when the one before has answered, as that may have ended the transaction. */
function inOrder(transaction: EngineTransaction, end: () => void): EngineTransaction {
  const order = new Mutex();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => order.run(Infinity, work);
  return {
    ...(transaction.schema && { schema: transaction.schema }),
    execute: (statement) =>
      controlsTransaction(statement.sql)
        ? Promise.reject(manualTransaction())
        : inTurn(() => transaction.execute(statement)),
    takeTurn: (turn) => inTurn(() => transaction.takeTurn(turn)),
    commit: () => inTurn(() => transaction.commit()).then(end),
    rollback: () => inTurn(() => transaction.rollback()).finally(end),
  };
}
