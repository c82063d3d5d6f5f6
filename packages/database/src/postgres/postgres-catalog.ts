export type TableFacts = Readonly<{ notNull: Set<string>; identity: string | undefined }>;
export type CatalogRow = Readonly<{ name: string; required: string[]; identity: string | null }>;

export const CATALOG_SQL = `
  select relname::text as name, array_agg(attname::text) as required,
    min(attname::text) filter (where attidentity <> '') as identity
  from pg_class left join pg_attribute on attrelid = pg_class.oid and attnotnull
  where relkind in ('r', 'p', 'v') and relnamespace <> 'pg_catalog'::regnamespace and pg_table_is_visible(pg_class.oid)
  group by relname`;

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
    const facts = this.#tables.get(table);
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
