import { cutName, hashName } from '../server/long-names.ts';

export type TableFacts = Readonly<{ notNull: Set<string>; identity: string | undefined }>;
export type CatalogRow = Readonly<{ name: string; required: string[]; identity: string | null }>;

export const CATALOG_SQL = `
  select relname::text as name, array_agg(attname::text) as required,
    min(attname::text) filter (where attidentity <> '') as identity
  from pg_class left join pg_attribute on attrelid = pg_class.oid and attnotnull
  where relkind in ('r', 'p', 'v') and relnamespace <> 'pg_catalog'::regnamespace and pg_table_is_visible(pg_class.oid)
  group by relname`;

/** The names of indexes and constraints that are long enough to have been cut or hashed. */
export const LONG_NAMES_SQL = `
  select name::text from (
    select relname, relnamespace from pg_class where relkind in ('i', 'I')
    union select conname, connamespace from pg_constraint
  ) as found (name, space) join pg_namespace on pg_namespace.oid = space
  where octet_length(name::text) >= 60 and nspname = any(current_schemas(false))`;

/** A long name gets a hash. If the server cut it in an earlier version's time, it is still found by what is left. */
export function fitPostgresName(name: string, existing: readonly string[]): string {
  const cut = cutName(name);
  if (cut === name) return name;
  const hashed = hashName(name);
  return existing.includes(cut) && !existing.includes(hashed) ? cut : hashed;
}

const MAX_AGE_MS = 60_000;

/** What the compiler and `insertId` need to know of each table. Another process may be a step ahead of it. */
export class PostgresCatalog {
  #tables = new Map<string, TableFacts>();
  readonly #missed = new Set<string>();
  #freshUntil = 0;

  get stale(): boolean {
    return performance.now() >= this.#freshUntil;
  }

  /** The first question about an unknown name makes the catalog stale. */
  find(table: string): TableFacts | undefined {
    const facts = this.#tables.get(table) ?? this.#tables.get(cutName(table));
    if (!facts && !this.#missed.has(table)) {
      this.#missed.add(table);
      this.#freshUntil = 0;
    }
    return facts;
  }

  fill(rows: readonly CatalogRow[]): void {
    this.#tables = new Map(
      rows.map(({ name, required, identity }) => [
        name,
        { notNull: new Set(required), identity: identity ?? undefined },
      ]),
    );
    for (const name of this.#tables.keys()) this.#missed.delete(name);
    this.#freshUntil = performance.now() + MAX_AGE_MS;
  }
}
