import type { Database } from '@mortise/core';
import { hashOf } from './Tokens.ts';

/** Rate limiting. Attempts are counted in the database, so a limit holds across processes. */
export class Flood {
  readonly #db: Database<{ user_flood: { subject: string; expires_at: number } }>;

  constructor(database: Database) {
    this.#db = database.withTables();
  }

  /** Whether fewer than `limit` attempts are on record. */
  async isAllowed(event: string, identifier: string, limit: number): Promise<boolean> {
    return (await this.count(event, identifier)) < limit;
  }

  async count(event: string, identifier: string): Promise<number> {
    const db = this.#db;
    const { total } = await db
      .selectFrom('user_flood')
      .select(db.fn.countAll<number>().as('total'))
      .where('subject', '=', subjectOf(event, identifier))
      .where('expires_at', '>', db.now())
      .executeTakeFirstOrThrow();
    return total;
  }

  /** Records an attempt, which counts for `window` seconds. */
  async register(event: string, identifier: string, window: number): Promise<void> {
    await this.#db
      .insertInto('user_flood')
      .values({ subject: subjectOf(event, identifier), expires_at: this.#db.now(window * 1000) })
      .execute();
  }

  /** Records an attempt and returns whether it is within the limit. Concurrent calls cannot exceed the limit. */
  async attempt(event: string, identifier: string, limit: number, window: number): Promise<boolean> {
    if (!(await this.isAllowed(event, identifier, limit))) return false;
    await this.register(event, identifier, window);
    return this.isAllowed(event, identifier, limit + 1);
  }

  async clear(event: string, identifier: string): Promise<void> {
    await this.#db.deleteFrom('user_flood').where('subject', '=', subjectOf(event, identifier)).execute();
  }

  /** @internal */
  async collectGarbage(): Promise<void> {
    await this.#db.deleteFrom('user_flood').where('expires_at', '<=', this.#db.now()).execute();
  }
}

/** Hashed, as people type their password into the name field. */
function subjectOf(event: string, identifier: string): string {
  return hashOf(`${event}\n${identifier}`);
}
