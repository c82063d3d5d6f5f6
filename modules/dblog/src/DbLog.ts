import { setTimeout as sleep } from 'node:timers/promises';
import {
  type ConfigFactory,
  type Database,
  type Destructible,
  type Generated,
  inChunks,
  LOG_LEVELS,
  type Logger,
  type LogLevel,
  type LogRecord,
} from '@mortise/core';

type Row = { logged_at: number; level: LogLevel; channel: string; message: string; stack: string };

/** A stored log record, as `DbLog.list()` returns it. */
export type LogEntry = Readonly<{
  id: number;
  /** An ISO time. */ time: string;
  level: LogLevel;
  channel: string;
  message: string;
  stack: string;
}>;
export type LogQuery = Readonly<{
  /** The least severe to give. */ level?: LogLevel | undefined;
  channel?: string | undefined;
  offset?: number;
  limit?: number;
}>;

const GATHER_MS = 20;
const MAX_TEXT_LENGTH = 8000;

/**
 * Stores the newest log records in the database. They are written in batches and outside any transaction, so they
 * survive a rollback.
 */
export class DbLog implements Logger, Destructible {
  readonly #db: Database<{ dblog: Row & { id: Generated<number> } }>;
  #waiting: Row[] = [];
  #isClosing = false;
  #written: Promise<void> = Promise.resolve();

  constructor(
    database: Database,
    private readonly config: ConfigFactory,
  ) {
    this.#db = database.withTables();
  }

  log({ time, level, channel, message, context }: LogRecord): Promise<void> | undefined {
    const settings = this.#settings();
    if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(settings.level)) return undefined;
    const error = Object.values(context).find((value) => value instanceof Error);
    const count = this.#waiting.push({
      logged_at: time,
      level,
      channel: storable(channel, 64),
      message: storable(message),
      stack: storable(error?.stack ?? ''),
    });
    if (count > settings.row_limit * 2) this.#waiting.splice(0, settings.row_limit);
    return count === 1 ? sleep(GATHER_MS).then(() => this.#flush()) : undefined;
  }

  /** Newest first. */
  async list({ level = 'debug', channel, offset = 0, limit = 50 }: LogQuery = {}): Promise<LogEntry[]> {
    if (!this.#db.currentTransaction()) await this.#flush();
    const query = this.#db
      .selectFrom('dblog')
      .selectAll()
      .where('level', 'in', LOG_LEVELS.slice(LOG_LEVELS.indexOf(level)));
    const rows = await (channel === undefined ? query : query.where('channel', '=', channel))
      .orderBy('id', 'desc')
      .limit(limit)
      .offset(offset)
      .execute();
    return rows.map(({ id, logged_at: time, ...rest }) => ({ id, time: new Date(time).toISOString(), ...rest }));
  }

  async listChannels(): Promise<string[]> {
    return (await this.#db.selectFrom('dblog').select('channel').distinct().orderBy('channel').execute()).map(
      ({ channel }) => channel,
    );
  }

  destruct(): Promise<void> {
    this.#isClosing = true;
    return this.#flush();
  }

  #flush(): Promise<void> {
    const write = (): Promise<void> => this.#db.outsideTransaction(() => this.#write());
    return (this.#written = this.#written.then(write, write));
  }

  async #write(): Promise<void> {
    const rows = this.#waiting.splice(0);
    while (rows.length > 0) {
      try {
        return await this.#insert(rows);
      } catch (error) {
        // A long migration holds the lock, and logs its progress meanwhile.
        if (this.#isClosing || (error as { code?: unknown }).code !== 'DATABASE_LOCK_TIMEOUT') throw error;
      }
    }
  }

  async #insert(rows: readonly Row[]): Promise<void> {
    const db = this.#db;
    await db.transaction(
      async () => {
        for (const chunk of inChunks(rows, 100)) await db.insertInto('dblog').values(chunk).execute();
        const surplus = await db
          .selectFrom('dblog')
          .select('id')
          .orderBy('id', 'desc')
          .limit(1)
          .offset(this.#settings().row_limit)
          .executeTakeFirst();
        if (surplus) await db.deleteFrom('dblog').where('id', '<=', surplus.id).execute();
      },
      { shared: true },
    );
  }

  /** A record may come before the module's config has been installed. */
  #settings(): { row_limit: number; level: LogLevel } {
    return { row_limit: 1000, level: 'info', ...this.config.get('dblog.settings').get() };
  }
}

function storable(text: string, length = MAX_TEXT_LENGTH): string {
  return (text.length > length ? `${text.slice(0, length - 1)}…` : text).replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
}
