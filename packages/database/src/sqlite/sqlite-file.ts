import { chmodSync, closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lockTimeout } from '../database-error.ts';
import type { Handle } from './driver.ts';
import { sqliteDriver } from './sqlite-driver.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { parseSqliteUrl } from './parse-sqlite-url.ts';
import { Turnstile } from './turnstile.ts';

const LOCK_TIMEOUT_SECONDS = 30;

/**
 * Plumbing: copies, checks and replaces a SQLite file that other processes may be using, for backups. Errors come from
 * the driver unchanged.
 */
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
      this.#use((handle) => handle.prepare('vacuum into ?').execute([draft]));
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
      const { rows } = this.#use((handle) => handle.prepare('pragma integrity_check(1)').execute([]));
      const { integrity_check: verdict } = rows[0] as { integrity_check: string };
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
    const turnstile = new Turnstile(this.path, LOCK_TIMEOUT_SECONDS);
    try {
      await turnstile.holdOthersBack(async () => {
        await this.#copyAfterLastWrite(keep);
        const deadline = performance.now() + LOCK_TIMEOUT_SECONDS * 1000;
        while (!(await sqliteDriver().tryCopying(source.path, this.path))) {
          if (performance.now() > deadline) throw lockTimeout(LOCK_TIMEOUT_SECONDS);
          await sleep(Math.random() * 10);
        }
      });
    } finally {
      turnstile.close();
    }
  }

  async #copyAfterLastWrite(target: string): Promise<void> {
    const connection = new SqliteConnection(this.path, LOCK_TIMEOUT_SECONDS);
    try {
      await connection.patiently(() => connection.command('begin immediate'));
      this.copyTo(target);
    } finally {
      if (connection.inTransaction) connection.command('rollback');
      connection.close();
    }
  }

  #moveTo(target: string): void {
    mkdirSync(dirname(target), { recursive: true });
    for (const ending of ['', '-wal', '-shm'].filter((each) => existsSync(this.path + each))) {
      renameSync(this.path + ending, target + ending);
      chmodSync(target + ending, 0o600);
    }
  }

  #use<T>(work: (handle: Handle) => T): T {
    const handle = sqliteDriver().openToRead(this.path);
    try {
      return work(handle);
    } finally {
      handle.close();
    }
  }
}
