import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Database, SqliteFile } from '@mortise/database';
import { MortiseError, toProblems } from '@mortise/module-loader';
import { Codebase, Site } from '@mortise/runtime';
import { type CoreTables, readSettings } from '@mortise/runtime/internal';

/** More than the live site can count up while a restore waits for its lock. */
const STAMP_LEAD = 1_000_000;

/** Backs up and restores a site's SQLite database, while the site runs or when it no longer opens. */
export class Backups {
  readonly #root: string;
  readonly #live: SqliteFile;

  /** The default root is found by walking up from the working directory. */
  constructor(root?: string) {
    const codebase = new Codebase({ root });
    const live = SqliteFile.fromUrl(readSettings(codebase.root, codebase.yaml, {}).database, codebase.root);
    if (!live) {
      throw new MortiseError({
        code: 'BACKUP_NOT_SQLITE',
        message: "The site's database is not a SQLite file.",
        hint: 'Use pg_dump and pg_restore for PostgreSQL, or mysqldump and mysql for MySQL and MariaDB.',
      });
    }
    this.#root = codebase.root;
    this.#live = live;
  }

  /** Gives the file's path. The default, and a folder, get a name with the time in it. Never overwrites. */
  create(target: string = this.#folder): string {
    if (!existsSync(this.#live.path)) {
      const message = `There is no database at ${this.#live.path} yet.`;
      throw new MortiseError({ code: 'BACKUP_NO_DATABASE', message, hint: 'Start the site first.' });
    }
    const isFolder = target === this.#folder || /[/\\]$/.test(target) || isDirectory(target);
    const file = resolve(target, isFolder ? timedName('site') : '');
    if (existsSync(file)) {
      const hint = 'Choose another name, or delete it first.';
      throw new MortiseError({ code: 'BACKUP_WOULD_OVERWRITE', message: `${file} exists already.`, hint });
    }
    try {
      this.#live.copyTo(file);
    } catch (error) {
      const hint = 'Check that its folder can be written to, and that the disk has room.';
      throw new MortiseError(toProblems(error, { code: 'BACKUP_FAILED', message: `${file} was not written`, hint }));
    }
    return file;
  }

  /**
   * Checks that this code can run the backup, asks `confirm`, and puts it in place. Running processes follow.
   * Undefined if the answer was no. `previous` is where the replaced database has been saved, if there was one.
   */
  async restore(file: string, confirm: () => Promise<boolean>): Promise<{ previous: string | undefined } | undefined> {
    const backup = new SqliteFile(resolve(file));
    const damage = !existsSync(file) || isDirectory(file) ? 'there is no such file' : backup.findDamage();
    if (damage !== undefined) throw invalid(backup, damage);
    mkdirSync(this.#folder, { recursive: true });
    const scratch = mkdtempSync(join(this.#folder, '.restore-'));
    try {
      const draft = new SqliteFile(join(scratch, 'site.sqlite'));
      backup.copyTo(draft.path);
      if (!(await readStamps(draft)).has('build')) throw invalid(backup, 'it is not the database of a Mortise site');
      // Runs the migrations that it lacks, and fails if it is newer than the code or needs a module that is gone.
      await (await Site.boot({ root: this.#root, settings: { database: urlOf(draft) } })).close();
      if (!(await confirm())) return undefined;
      await this.#makeNewest(draft);
      // Beside the database, as a damaged one is moved and not copied.
      const previous = join(dirname(this.#live.path), 'backups', timedName('before-restore'));
      await this.#live.replaceWith(draft, previous);
      return { previous: existsSync(previous) ? previous : undefined };
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }

  get #folder(): string {
    return join(this.#root, 'var', 'backups');
  }

  /** Processes only heed a stamp that has gone up, so every one is set ahead of the live site's. */
  async #makeNewest(draft: SqliteFile): Promise<void> {
    const isSound = existsSync(this.#live.path) && this.#live.findDamage() === undefined;
    const stamps = await readStamps(draft);
    for (const [name, value] of isSound ? await readStamps(this.#live) : [])
      stamps.set(name, Math.max(value, stamps.get(name) ?? 0));
    await withDatabase(draft, async (db) => {
      for (const table of ['stamps', 'locks', 'cache_items'] as const) await db.deleteFrom(table).execute();
      const rows = [...stamps].map(([name, value]) => ({ name, value: value + STAMP_LEAD }));
      await db.insertInto('stamps').values(rows).execute();
    });
  }
}

function readStamps(file: SqliteFile): Promise<Map<string, number>> {
  return withDatabase(file, async (db) => {
    if (!(await db.listTables()).some(({ name }) => name === 'stamps')) return new Map();
    return new Map((await db.selectFrom('stamps').selectAll().execute()).map(({ name, value }) => [name, value]));
  });
}

async function withDatabase<T>(file: SqliteFile, work: (db: Database<CoreTables>) => Promise<T>): Promise<T> {
  const db = await Database.open<CoreTables>(urlOf(file));
  try {
    return await work(db);
  } finally {
    await db.close();
  }
}

function urlOf({ path }: SqliteFile): string {
  return `sqlite:${path}`;
}

function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function timedName(prefix: string): string {
  return `${prefix}-${new Date().toISOString().replaceAll(':', '-')}.sqlite`;
}

function invalid({ path }: SqliteFile, reason: string): MortiseError {
  return new MortiseError({
    code: 'BACKUP_INVALID',
    message: `${path} cannot be restored: ${reason}.`,
    hint: 'Nothing was changed. Name a file that "mortise site:backup" has written.',
  });
}
