import { type Database, inChunks } from '@mortise/core';
import { marks, Sql } from './statements.ts';

/** What an insert does where its key is taken: it sets these columns, or with none does nothing. */
export type OnConflict = Readonly<{ key: readonly string[]; update: readonly string[] }>;

const ROWS_IN_STATEMENT = 100;
const MAX_JOINED_PARAMS = 2000;

/** Gathers the statements of one save. No two may touch the same row, as PostgreSQL gets them as one statement. */
export class Writes {
  readonly #statements: Sql[] = [];

  constructor(private readonly database: Database) {}

  add(text: string, params: readonly unknown[]): void {
    this.#statements.push(new Sql(text, params));
  }

  insert(
    table: string,
    columns: readonly string[],
    rows: readonly (readonly unknown[])[],
    onConflict?: OnConflict,
  ): void {
    for (const chunk of inChunks(rows, ROWS_IN_STATEMENT)) {
      const values = marks(chunk.length, `(${marks(columns.length)})`);
      this.add(
        `insert into ${table} (${columns.join(', ')}) values ${values}${onConflict ? this.#toSql(onConflict) : ''}`,
        chunk.flat(),
      );
    }
  }

  async flush(): Promise<void> {
    const statements = this.#statements.splice(0);
    const params =
      this.database.system === 'postgres' && statements.length > 1
        ? statements.flatMap((each) => each.params)
        : undefined;
    if (params && params.length <= MAX_JOINED_PARAMS) {
      const steps = statements.map(({ text }, at) => `w${at} as (${text})`);
      await this.database.query(`with ${steps.join(', ')} select 1`, params);
    } else for (const statement of statements) await this.database.query(statement.text, statement.params);
  }

  #toSql({ key, update }: OnConflict): string {
    if (this.database.system === 'mysql') {
      const sets =
        update.length === 0 ? [`${key[0]} = ${key[0]}`] : update.map((column) => `${column} = values(${column})`);
      return ` on duplicate key update ${sets.join(', ')}`;
    }
    const action =
      update.length === 0
        ? 'nothing'
        : `update set ${update.map((column) => `${column} = excluded.${column}`).join(', ')}`;
    return ` on conflict (${key.join(', ')}) do ${action}`;
  }
}
