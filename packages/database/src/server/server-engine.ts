import { setTimeout as sleep } from 'node:timers/promises';
import type { QueryResult } from 'kysely';
import { closed, hasCode, manualTransaction, timeLimit } from '../database-error.ts';
import type { EngineTransaction, LoneOptions, Statement, Turn } from '../engine.ts';
import { Mutex, Semaphore } from '../semaphore.ts';
import { retryDeadlocks } from '../retry-deadlocks.ts';
import { controlsTransaction, onlyReads } from '../sql-text.ts';

export const CONNECT_TIMEOUT_MS = 10_000;
/** How many connections of their pools shared transactions, and reads with a time limit, leave to the rest. */
const KEPT_FOR_OTHERS = 2;

/** A connection on loan from a pool. Its errors are DatabaseErrors where one fits. */
export interface Connection {
  run(statement: Statement): Promise<QueryResult<unknown>>;
  /** Has the server stop a read after so many seconds. */
  readWithin(seconds: number, statement: Statement): Promise<QueryResult<unknown>>;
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
  /** Reads that may be slow get all but a few of the connections, so that other statements go on. */
  readonly #limitedReads: Semaphore;
  #busy = 0;
  #closing: Promise<void> | undefined;
  #closed = false;

  protected constructor(lockTimeout: number, poolSize: number) {
    this.lockTimeout = lockTimeout;
    const most = Math.max(poolSize - KEPT_FOR_OTHERS, Math.ceil(poolSize / 2));
    this.#limitedReads = new Semaphore(most);
    this.#queues = { none: undefined, shared: new Semaphore(most), alone: new Mutex() };
    this.#statements = new Semaphore(poolSize);
  }

  protected abstract connect(): Promise<Connection>;
  /** Gives its connection back when it ends. Its methods are called one at a time. */
  protected abstract startTransaction(turn: Turn): Promise<EngineTransaction>;
  protected abstract disconnect(): Promise<void>;

  isRead({ sql }: Statement): boolean {
    return onlyReads(sql);
  }

  execute(statement: Statement, options?: LoneOptions): Promise<QueryResult<unknown>> {
    const seconds = statement.timeLimit;
    return seconds === undefined || options?.urgent
      ? this.#execute(statement, options)
      : this.#readWithin(seconds, statement);
  }

  async #readWithin(seconds: number, statement: Statement): Promise<QueryResult<unknown>> {
    if (!this.#limitedReads.tryAcquire())
      await this.#limitedReads.acquire(seconds).catch(() => Promise.reject(timeLimit(seconds)));
    try {
      return await this.#execute(statement);
    } finally {
      this.#limitedReads.release();
    }
  }

  async #execute(statement: Statement, { urgent }: LoneOptions = {}): Promise<QueryResult<unknown>> {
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
    const seconds = statement.timeLimit;
    return await (seconds !== undefined && onlyReads(statement.sql)
      ? connection.readWithin(seconds, statement)
      : connection.run(statement));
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
