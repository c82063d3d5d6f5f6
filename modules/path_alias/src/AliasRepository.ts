import { type CacheTagsInvalidator, type Database, MortiseError, sql, type Stamps } from '@mortise/core';
import { ANY_LANGUAGE, encodePath, isAlias, prefixOf, toKey } from './aliases.ts';

/** Says what other than an alias has a page at an address. */
type Rivals = Readonly<{ findRival(alias: string): string | undefined }>;

/** A deleted alias stays as a row without one, which is how other processes learn of it. */
export type AliasRow = { path: string; langcode: string; alias: string | null; stamp: number };

const STAMP = 'path_alias';

/** Stores URL aliases in the database. Writes join the caller's transaction. */
export class AliasRepository {
  readonly #db: Database<{ path_alias: AliasRow & { alias_key: string | null } }>;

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

  /** Reads from the database, so it sees what the open transaction has written. */
  async lookupByAlias(alias: string): Promise<Pick<AliasRow, 'path' | 'langcode'> | undefined> {
    return this.#db
      .selectFrom('path_alias')
      .select(['path', 'langcode'])
      .where('alias_key', '=', toKey(alias))
      .executeTakeFirst();
  }

  /** @internal Oldest first. */
  changedSince(stamp: number): Promise<AliasRow[]> {
    return this.#db
      .selectFrom('path_alias')
      .select(['path', 'langcode', 'alias', 'stamp'])
      .where('stamp', '>', stamp)
      .orderBy('stamp')
      .execute();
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

  #write(path: string, alias: string | null, langcode: string): Promise<void> {
    const db = this.#db;
    return db.transaction(async () => {
      const old = await db
        .selectFrom('path_alias')
        .select('alias')
        .where('path', '=', path)
        .where('langcode', '=', langcode)
        .executeTakeFirst();
      if ((old?.alias ?? null) === alias) return;
      const row = { alias, alias_key: alias && toKey(alias), stamp: await this.stamps.bump(STAMP) };
      const holder = alias === null ? undefined : await this.lookupByAlias(alias);
      if (holder && (holder.path !== path || holder.langcode !== langcode)) {
        throw new MortiseError({
          code: 'ALIAS_IN_USE',
          message: `"${alias}" is the alias of ${holder.path} already.`,
          hint: `Choose another alias, or first change the alias of ${holder.path}.`,
        });
      }
      const isNewAddress = alias !== null && !holder && toKey(alias) !== toKey(path);
      const rival = isNewAddress ? this.rivals?.findRival(alias) : undefined;
      if (rival !== undefined) {
        throw new MortiseError({
          code: 'ALIAS_IN_USE',
          message: `The address "${alias}" belongs to ${rival}.`,
          hint: 'Choose another alias.',
        });
      }
      if (old)
        await db.updateTable('path_alias').set(row).where('path', '=', path).where('langcode', '=', langcode).execute();
      else
        await db
          .insertInto('path_alias')
          .values({ path, langcode, ...row })
          .execute();
      // Another page may have been cached at the new address.
      const addresses = alias === null ? [] : [`path:${encodePath(alias).toLowerCase()}`];
      await this.invalidator.invalidateTags([
        `path_alias:${path}`,
        `path_alias_prefix:${prefixOf(path)}`,
        ...addresses,
      ]);
    });
  }
}
