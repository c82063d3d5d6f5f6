import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@mortise/database';
import type { MaybePromise } from '@mortise/dispatcher';
import { MortiseError } from '@mortise/module-loader';
import type { CoreTables } from './core-tables.ts';
import { fitKey } from './fit-key.ts';

/** A lock that the caller holds. Each holder has its own, as one process serves many requests. */
export interface HeldLock {
  /** Keeps it for some seconds from now. False if it has been lost. */
  extend(seconds?: number): Promise<boolean>;
  release(): Promise<void>;
}

type WithLockOptions = Readonly<{
  /** How many seconds to wait for it. The default is 30. */
  wait?: number;
  /** How soon another process may take it if this one dies. The default is 30. */
  lease?: number;
}>;

const DEFAULT_SECONDS = 30;
const RETRY_MS = 50;

/** Named locks that hold across processes. Each expires by the database's clock unless it is extended. */
export class Lock {
  readonly #db: Database<CoreTables>;

  /** @internal */
  constructor(database: Database) {
    this.#db = database.withTables();
  }

  /** Undefined if another holds it. */
  async acquire(name: string, seconds = DEFAULT_SECONDS): Promise<HeldLock | undefined> {
    const db = this.#db;
    const [key, token] = [fitKey(name), randomUUID()];
    await db.deleteFrom('locks').where('name', '=', key).where('expires_at', '<=', db.now()).execute();
    const insert = db.insertInto('locks').values({ name: key, token, expires_at: db.now(seconds * 1000) });
    const result = await insert.onConflict((clash) => clash.column('name').doNothing()).executeTakeFirst();
    if (result.numInsertedOrUpdatedRows !== 1n) return undefined;
    return {
      async extend(more = seconds) {
        const update = db.updateTable('locks').set({ expires_at: db.now(more * 1000) });
        return (await update.where('name', '=', key).where('token', '=', token).executeTakeFirst()).numUpdatedRows > 0n;
      },
      async release() {
        await db.deleteFrom('locks').where('name', '=', key).where('token', '=', token).execute();
      },
    };
  }

  /** Waits for the lock, and renews it for as long as `work` takes. Throws LOCK_BUSY if the wait runs out. */
  async withLock<T>(
    name: string,
    work: () => MaybePromise<T>,
    { wait = DEFAULT_SECONDS, lease = DEFAULT_SECONDS }: WithLockOptions = {},
  ): Promise<T> {
    const deadline = performance.now() + wait * 1000;
    let held = await this.acquire(name, lease);
    for (; !held && performance.now() < deadline; held = await this.acquire(name, lease)) await sleep(RETRY_MS);
    if (!held) {
      throw new MortiseError({
        code: 'LOCK_BUSY',
        message: `The lock "${name}" is held by another.`,
        hint: 'Try again when its holder has finished, or pass a longer "wait" to withLock().',
      });
    }
    // A renewal that fails is followed by two more before the lease ends.
    const renewal = setInterval(() => void held.extend().catch(() => {}), (lease * 1000) / 3).unref();
    try {
      return await work();
    } finally {
      clearInterval(renewal);
      await held.release();
    }
  }
}
