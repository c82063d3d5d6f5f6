import { type CacheTagsInvalidator, type Database, inChunks, MortiseError, sql, type Stamps } from '@mortise/core';
import { ANY_LANGUAGE, encodePath, isAlias, prefixOf, toKey } from './aliases.ts';
import { MAX_PREFIXES } from './AliasPrefixList.ts';

/** Says what other than an alias has a page at an address. */
type Rivals = Readonly<{ findRival(alias: string): string | undefined }>;

/** A deleted alias stays as a row without one, which is how other processes learn of it. */
export type AliasRow = { path: string; langcode: string; alias: string | null; stamp: number };

type Tables = { path_alias: AliasRow & { alias_key: string | null } };

const STAMP = 'path_alias';
const COLUMNS = ['path', 'langcode', 'alias', 'stamp'] as const;
const SAMPLE_SIZE = 20;

/** Stores URL aliases in the database. Writes join the caller's transaction. */
export class AliasRepository {
  readonly #db: Database<Tables>;

  constructor(
    database: Database,
    private readonly stamps: Stamps,
    private readonly invalidator: CacheTagsInvalidator,
    private readonly rivals?: Rivals,
  ) {
    this.#db = database.withTables();
  }

  /** Sets or replaces the alias of a path, such as `/node/1`. Throws if the alias is already in use. */
  async save(path: string, alias: string, langcode = ANY_LANGUAGE): Promise<void> {
    const hint = 'Start it with a slash, and leave out ? # % and \\.';
    for (const text of [path, alias])
      if (!isAlias(text)) throw new MortiseError({ code: 'ALIAS_INVALID', message: `"${text}" is not a path.`, hint });
    await this.#write(path, alias, langcode);
  }

  delete(path: string, langcode = ANY_LANGUAGE): Promise<void> {
    return this.#write(path, null, langcode);
  }

  /** Reads from the database, so it sees what the open transaction has written. One for all languages comes first. */
  async lookupByAlias(alias: string): Promise<Pick<AliasRow, 'path' | 'langcode'> | undefined> {
    const holders = await this.findHolders(alias, ANY_LANGUAGE);
    return holders.find(({ langcode }) => langcode === ANY_LANGUAGE) ?? holders[0];
  }

  /** @internal Those that have the address in a language. An alias for all languages meets every other. */
  async findHolders(alias: string, langcode: string): Promise<Pick<AliasRow, 'path' | 'langcode'>[]> {
    const rows = await this.#db
      .selectFrom('path_alias')
      .select(['path', 'langcode'])
      .where('alias_key', '=', toKey(alias))
      .execute();
    return rows.filter((row) => langcode === ANY_LANGUAGE || [langcode, ANY_LANGUAGE].includes(row.langcode));
  }

  /** @internal */
  async deleteAll(path: string): Promise<void> {
    const rows = await this.#db
      .selectFrom('path_alias')
      .select('langcode')
      .where('path', '=', path)
      .where('alias', 'is not', null)
      .execute();
    for (const { langcode } of rows) await this.delete(path, langcode);
  }

  /** @internal Oldest first. */
  changedSince(stamp: number, limit: number): Promise<AliasRow[]> {
    return this.#db
      .selectFrom('path_alias')
      .select(COLUMNS)
      .where('stamp', '>', stamp)
      .orderBy('stamp')
      .limit(limit)
      .execute();
  }

  /** @internal */
  lastStamp(): Promise<number> {
    return this.stamps.read(STAMP);
  }

  /** @internal Undefined if there are more than so many. */
  async readAll(most: number): Promise<AliasRow[] | undefined> {
    const beyond = this.#db
      .selectFrom('path_alias')
      .select('alias_key')
      .where('alias_key', '>', '')
      .orderBy('alias_key')
      .limit(1)
      .offset(most);
    return (await beyond.executeTakeFirst())
      ? undefined
      : this.#db.selectFrom('path_alias').select(COLUMNS).where('alias_key', '>', '').execute();
  }

  /** @internal Every alias of the paths, and of those that have one of the keys. It sees no open transaction. */
  readCommitted(paths: readonly string[], keys: readonly string[]): Promise<AliasRow[]> {
    return this.#db.outsideTransaction(async () => {
      const rows: AliasRow[] = [];
      for (const [condition, values] of [
        ['path in (LIST)', paths],
        ['path in (select path from path_alias where alias_key in (LIST))', keys],
      ] as const) {
        for (const chunk of inChunks(values, 512)) {
          // Padding keeps the number of different statements small.
          const padded = Array.from({ length: 2 ** Math.ceil(Math.log2(chunk.length)) }, (_, at) => chunk[at] ?? '');
          const text = `select path, langcode, alias, stamp from path_alias where ${condition.replace('LIST', padded.map(() => '?').join(', '))}`;
          rows.push(...(await this.#db.query<AliasRow>(text, padded)).rows);
        }
      }
      return rows;
    });
  }

  /** @internal The first segments of all paths, by leaping through the index. Undefined if they are many. */
  async findPrefixes(): Promise<string[] | undefined> {
    const prefixes: string[] = [];
    for (let from = ''; prefixes.length < MAX_PREFIXES;) {
      const row = await this.#db
        .selectFrom('path_alias')
        .select('path')
        .where('path', '>=', from)
        .orderBy('path')
        .limit(1)
        .executeTakeFirst();
      if (!row) return prefixes;
      prefixes.push(prefixOf(row.path));
      // No path has a control character, and "0" is the character after the slash.
      from = prefixOf(row.path) + (prefixOf(row.path) === row.path ? '\u0001' : '0');
    }
    return undefined;
  }

  /** @internal Some of the aliases below each first segment. */
  async sampleUnder(prefixes: readonly string[]): Promise<string[]> {
    const keys: string[] = [];
    for (const prefix of prefixes) {
      const text = `select alias_key from path_alias where alias_key > ? and alias_key < ? order by alias_key limit ${SAMPLE_SIZE}`;
      for (const row of (await this.#db.query<{ alias_key: string }>(text, [`${prefix}/`, `${prefix}0`])).rows)
        keys.push(row.alias_key);
    }
    return keys;
  }

  /** @internal */
  watch(onChange: () => unknown): () => void {
    return this.stamps.watch(STAMP, onChange);
  }

  /** @internal */
  async deleteUnder(prefix: string): Promise<void> {
    const stamp = await this.stamps.bump(STAMP);
    const pattern = `${prefix.replace(/[!%_]/g, '!$&')}%`;
    await this.#db
      .updateTable('path_alias')
      .set({ alias: null, alias_key: null, stamp })
      .where(sql<boolean>`path like ${pattern} escape '!'`)
      .execute();
  }

  async #write(path: string, alias: string | null, langcode: string): Promise<void> {
    const db = this.#db;
    const own = 'where path = ? and langcode = ?';
    const [old] = (await db.query<Pick<AliasRow, 'alias'>>(`select alias from path_alias ${own}`, [path, langcode]))
      .rows;
    if ((old?.alias ?? null) === alias) return;
    if (alias !== null) await this.#checkFree(path, alias, langcode);
    const write = async (): Promise<void> => {
      // Not an upsert, which on MySQL would change the row of whoever has taken the address meanwhile.
      const text = old
        ? `update path_alias set alias = ?, alias_key = ? ${own}`
        : 'insert into path_alias (alias, alias_key, path, langcode, stamp) values (?, ?, ?, ?, 0)';
      await db.query(text, [alias, alias && toKey(alias), path, langcode]);
      // Another page may have been cached at the new address.
      const addresses =
        alias === null
          ? []
          : [encodePath(alias), `/${langcode}${encodePath(alias)}`].map((each) => `path:${each.toLowerCase()}`);
      await this.invalidator.invalidateTags([
        `path_alias:${path}`,
        `path_alias_prefix:${prefixOf(path)}`,
        ...addresses,
      ]);
      // Other writers wait from the stamp to the commit, so it comes last.
      await db.beforeCommit(async () =>
        db.query(`update path_alias set stamp = ? ${own}`, [await this.stamps.bump(STAMP), path, langcode]),
      );
    };
    try {
      await db.transaction(write, { shared: true });
    } catch (error) {
      // The unique index has decided a race.
      if (
        alias !== null &&
        /^(?:23505|ER_DUP_ENTRY|SQLITE_CONSTRAINT_\w+)$/.test(String((error as { code?: unknown }).code))
      )
        return this.#write(path, alias, langcode);
      throw error;
    }
  }

  async #checkFree(path: string, alias: string, langcode: string): Promise<void> {
    const holders = await this.findHolders(alias, langcode);
    const other = holders.find((holder) => holder.path !== path);
    if (other) {
      throw new MortiseError({
        code: 'ALIAS_IN_USE',
        message: `"${alias}" is the alias of ${other.path} already.`,
        hint: `Choose another alias, or first change the alias of ${other.path}.`,
      });
    }
    const rival = holders.length === 0 && toKey(alias) !== toKey(path) ? this.rivals?.findRival(alias) : undefined;
    if (rival !== undefined)
      throw new MortiseError({
        code: 'ALIAS_IN_USE',
        message: `The address "${alias}" belongs to ${rival}.`,
        hint: 'Choose another alias.',
      });
  }
}
