import { AsyncLocalStorage } from 'node:async_hooks';
import type { QueryResult } from 'kysely';
import { DatabaseError, hasCode, rolledBack, tooManyValues } from './database-error.ts';
import type { Engine, EngineTransaction, Statement, Turn } from './engine.ts';
import { Mutex } from './semaphore.ts';
import { retryDeadlocks } from './retry-deadlocks.ts';

/** What an outermost transaction keeps from one try to the next. */
interface Attempt {
  /** The turn to begin with. */
  turn: Turn;
  /** The deadlock that this try met while it waited for the turn. */
  deadlock?: unknown;
}

/** A transaction, or a savepoint within one. */
interface Scope {
  readonly connection: EngineTransaction;
  readonly attempt: Attempt;
  readonly parent: Scope | undefined;
  readonly depth: number;
  /** Held by an open child. Savepoints form a stack, so its rollback would take along anything run beside it. */
  readonly turn: Mutex;
  readonly beforeCommit: (() => unknown)[];
  readonly afterCommit: (() => unknown)[];
  readonly afterRollback: (() => void)[];
  /** The turn that is certain to be held for as long as this scope is open. */
  holds: Turn;
  ended: boolean;
}

type Frame = Readonly<{
  owner: Transactions;
  scope: Scope | undefined;
  /** The scope that `outside` has stepped out of. */
  left: Scope | undefined;
  outer: Frame | undefined;
}>;

/** A shared transaction that keeps losing deadlocks runs alone from this try on. */
const FIRST_TRY_ALONE = 5;
const URGENT = { urgent: true };

/** How many values one statement can bind. */
const MOST_VALUES = { sqlite: 32_766, postgres: 65_535, mysql: 65_535 };

// One storage for all databases: on Node 20 each storage adds work to every promise, for good.
const frames = new AsyncLocalStorage<Frame>();

/** Sends each statement to the transaction that the calling code is inside, if there is one. */
export class Transactions {
  readonly #engine: Engine;
  readonly #lockTimeout: number;
  readonly #mostValues: number;
  readonly #onError: (error: unknown) => void;
  readonly #interrupters = new Set<() => void>();

  constructor(engine: Engine, lockTimeout: number, onError: (error: unknown) => void) {
    this.#engine = engine;
    this.#lockTimeout = lockTimeout;
    this.#mostValues = MOST_VALUES[engine.system];
    this.#onError = (error) => {
      // A broken logger must not make a committed transaction look failed.
      void (async () => onError(error))().catch((failure: unknown) => console.error(error, failure));
    };
  }

  execute(statement: Statement, scope = this.#scope()): Promise<QueryResult<unknown>> {
    if (statement.parameters.length > this.#mostValues)
      throw tooManyValues(statement.parameters.length, this.#mostValues);
    if (!scope) return this.#engine.execute(statement, openAncestor(this.#frame()?.left) && URGENT);
    if (hasEnded(scope)) {
      if (!this.#engine.isRead(statement)) throw endedError();
      return this.outside(() => this.execute(statement, openAncestor(scope)));
    }
    if (!scope.turn.held) return scope.connection.execute(statement);
    return scope.turn.run(this.#lockTimeout, () =>
      hasEnded(scope) ? this.execute(statement, scope) : scope.connection.execute(statement),
    );
  }

  run<T>(work: () => T | Promise<T>, turn: Turn): Promise<T> {
    const parent = this.#scope();
    if (parent) return parent.turn.run(this.#lockTimeout, () => this.#runNested(parent, work, turn));
    if (turn === 'alone' || this.#engine.system === 'sqlite') return this.#runOutermost(work, { turn: 'alone' });
    const attempt: Attempt = { turn };
    return retryDeadlocks((tries) => {
      if (attempt.turn === 'shared' && tries >= FIRST_TRY_ALONE) attempt.turn = 'alone';
      attempt.deadlock = undefined;
      // The work may have caught the deadlock, and failed with an error of its own.
      return this.#runOutermost(work, attempt).catch((error: unknown) => Promise.reject(attempt.deadlock ?? error));
    });
  }

  async #runOutermost<T>(work: () => T | Promise<T>, attempt: Attempt): Promise<T> {
    const connection = await this.#engine.begin(attempt.turn);
    const scope = newScope(connection, attempt, attempt.turn);
    let rollingBack: Promise<void> | undefined;
    const rollback = (): Promise<void> => {
      this.#interrupters.delete(interrupt);
      return (rollingBack ??= connection.rollback());
    };
    const interrupt = (): void => {
      scope.ended = true;
      rollback().catch(this.#onError);
    };
    this.#interrupters.add(interrupt);
    const result = await this.#runScope(
      scope,
      async () => {
        const value = await work();
        if (!scope.turn.held && scope.beforeCommit.length === 0) return value;
        // A savepoint that nobody awaited may still add a callback, and so may a callback.
        for (let index = 0; await scope.turn.run(this.#lockTimeout, () => index < scope.beforeCommit.length); index++) {
          await scope.beforeCommit[index]!();
        }
        return value;
      },
      () => (this.#interrupters.delete(interrupt) ? connection.commit() : Promise.reject(rolledBack())),
      rollback,
    );
    for (const callback of scope.afterCommit) await this.#runGuarded(callback);
    return result;
  }

  interrupt(): void {
    for (const interrupt of this.#interrupters) interrupt();
  }

  async beforeCommit(callback: () => unknown): Promise<void> {
    const scope = this.#scope();
    if (hasEnded(scope)) throw endedError();
    if (scope) scope.beforeCommit.push(callback);
    else await this.run(callback, 'alone');
  }

  afterCommit(callback: () => unknown): void {
    const scope = this.#scope();
    if (hasEnded(scope)) throw endedError();
    if (scope) scope.afterCommit.push(callback);
    else queueMicrotask(() => void this.#runGuarded(callback));
  }

  afterRollback(callback: () => void): void {
    openAncestor(this.#scope())?.afterRollback.push(callback);
  }

  current(): EngineTransaction | undefined {
    return openAncestor(this.#scope())?.connection;
  }

  isAlone(): boolean {
    return openAncestor(this.#scope())?.holds === 'alone';
  }

  outside<T>(work: () => T): T {
    return this.#scope() ? this.#enter(undefined, work) : work();
  }

  async #runNested<T>(parent: Scope, work: () => T | Promise<T>, turn: Turn): Promise<T> {
    if (!hasEnded(parent)) await takeTurn(parent, turn);
    const scope = newScope(parent.connection, parent.attempt, parent.holds, parent);
    const savepoint = (verb: string): Promise<unknown> => {
      if (hasEnded(parent)) throw endedError();
      return parent.connection.execute({ sql: `${verb} savepoint level_${scope.depth}`, parameters: [] });
    };
    const undo = async (): Promise<void> => {
      // It went with its parent, and its name may be another savepoint's by now.
      if (hasEnded(parent)) return;
      await savepoint('rollback to');
      await savepoint('release');
    };
    await savepoint('');
    // If undoing fails the whole transaction is gone, and its next statement will say so.
    const result = await this.#runScope(
      scope,
      work,
      () => savepoint('release'),
      () => undo().catch((error: unknown) => error instanceof DatabaseError || this.#onError(error)),
    );
    parent.holds = scope.holds;
    for (const callback of scope.beforeCommit) parent.beforeCommit.push(callback);
    for (const callback of scope.afterCommit) parent.afterCommit.push(callback);
    for (const callback of scope.afterRollback) parent.afterRollback.push(callback);
    return result;
  }

  async #runScope<T>(
    scope: Scope,
    work: () => T | Promise<T>,
    keep: () => Promise<unknown>,
    undo: () => Promise<unknown>,
  ): Promise<T> {
    // A child that nobody awaited, as when Promise.all rejects early, ends before its parent does.
    const end = (): Promise<unknown> => scope.turn.run(this.#lockTimeout, () => (scope.ended = true));
    try {
      let result: T;
      try {
        result = await this.#enter(scope, work);
      } catch (error) {
        // The work's own error says more than a timeout would.
        await end().catch(() => {});
        throw error;
      }
      if (scope.turn.held) await end();
      scope.ended = true;
      await keep();
      return result;
    } catch (error) {
      scope.ended = true;
      await undo();
      for (const callback of scope.afterRollback.toReversed()) void this.#runGuarded(callback);
      throw error;
    }
  }

  async #runGuarded(callback: () => unknown): Promise<void> {
    try {
      await this.outside(callback);
    } catch (error) {
      this.#onError(error);
    }
  }

  #enter<T>(scope: Scope | undefined, work: () => T): T {
    const outer = frames.getStore();
    const left = scope ? undefined : this.#scope();
    return frames.run({ owner: this, scope, left, outer: outer?.owner === this ? outer.outer : outer }, work);
  }

  #scope(): Scope | undefined {
    return this.#frame()?.scope;
  }

  #frame(): Frame | undefined {
    let frame = frames.getStore();
    while (frame && frame.owner !== this) frame = frame.outer;
    return frame;
  }
}

async function takeTurn(scope: Scope, turn: Turn): Promise<void> {
  if (turn === 'none' || turn === scope.holds || scope.holds === 'alone') return;
  try {
    await scope.connection.takeTurn(turn);
    scope.holds = turn;
  } catch (error) {
    // Of the sharers that all want the turn alone only one wins, so the others ask for it from the start next time.
    if (hasCode(error, 'DATABASE_DEADLOCK')) Object.assign(scope.attempt, { turn, deadlock: error });
    throw error;
  }
}

function newScope(connection: EngineTransaction, attempt: Attempt, holds: Turn, parent?: Scope): Scope {
  const depth = parent ? parent.depth + 1 : 0;
  return {
    connection,
    attempt,
    holds,
    parent,
    depth,
    turn: new Mutex(),
    beforeCommit: [],
    afterCommit: [],
    afterRollback: [],
    ended: false,
  };
}

/** A scope that tires of waiting for a child ends first, and takes the child along. */
function hasEnded(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.ended || hasEnded(scope.parent));
}

function openAncestor(scope: Scope | undefined): Scope | undefined {
  return scope && hasEnded(scope) ? openAncestor(scope.parent) : scope;
}

function endedError(): DatabaseError {
  return new DatabaseError(
    'DATABASE_TRANSACTION_ENDED',
    'A write was started inside a transaction that has since ended.',
    'Await it inside the transaction, or start it with database.afterCommit().',
  );
}
