import { chmodSync, closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { lockTimeout } from '../database-error.ts';
import { sqliteDriver } from './driver.ts';
import { parseSqliteUrl } from './sqlite-url.ts';

const LOCK_TIMEOUT_SECONDS = 30;
const ALL_PAGES = 0x7fffffff;

/** A SQLite database as a whole, which other processes may be using. Errors come from the driver as they are. */
export class SqliteFile {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** Undefined for another kind of database, or one in memory. */
  static fromUrl(url: string, directory: string): SqliteFile | undefined {
    const path = /^(?:sqlite|file):/i.test(url) ? parseSqliteUrl(url, directory).file : undefined;
    return path === undefined ? undefined : new SqliteFile(path);
  }

  /** Writes the state of one moment to a file that only its owner can read. Holds up no writer. */
  copyTo(target: string): void {
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    const descriptor = openSync(draft, 'wx', 0o600);
    try {
      this.#use((handle) => handle.prepare('vacuum into ?').run(draft));
      fsyncSync(descriptor);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  }

  /** What is wrong with the file, if anything. */
  findDamage(): string | undefined {
    try {
      const verdict = this.#use((handle) => handle.pragma('integrity_check(1)', { simple: true }) as string);
      return verdict === 'ok' ? undefined : verdict;
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      if (/^SQLITE_(?:CORRUPT|NOTADB)/.test(code)) return message;
      throw error;
    }
  }

  /**
   * Takes on another file's content in one transaction, which open connections see like any other. What it
   * held, up to the last commit, is first saved as `keep`. A damaged file is moved there as it is.
   */
  async replaceWith(source: SqliteFile, keep: string): Promise<void> {
    if (existsSync(this.path) && this.findDamage() !== undefined) this.#moveTo(keep);
    if (!existsSync(this.path)) {
      // A log that has outlived its database would be played back into the new one.
      this.#moveTo(keep);
      return source.copyTo(this.path);
    }
    const handle = source.#open();
    try {
      let kept = false;
      // The first call comes with the write lock held, and before any page is copied.
      const progress = (): number => {
        if (!kept) this.copyTo(keep);
        kept = true;
        return ALL_PAGES;
      };
      const deadline = performance.now() + LOCK_TIMEOUT_SECONDS * 1000;
      // While another holds the lock, the driver reports success for no pages.
      while ((await handle.backup(this.path, { progress })).totalPages === 0) {
        if (performance.now() > deadline) throw lockTimeout(LOCK_TIMEOUT_SECONDS);
        await sleep(Math.random() * 10);
      }
    } finally {
      handle.close();
    }
  }

  #moveTo(target: string): void {
    mkdirSync(dirname(target), { recursive: true });
    for (const ending of ['', '-wal', '-shm'].filter((each) => existsSync(this.path + each))) {
      renameSync(this.path + ending, target + ending);
      chmodSync(target + ending, 0o600);
    }
  }

  #use<T>(work: (handle: Sqlite.Database) => T): T {
    const handle = this.#open();
    try {
      return work(handle);
    } finally {
      handle.close();
    }
  }

  #open(): Sqlite.Database {
    // Loaded on first use, as a site on another database never needs it.
    const Driver = sqliteDriver();
    return new Driver(this.path, { readonly: true, fileMustExist: true });
  }
}
