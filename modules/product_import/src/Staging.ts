import { type Database, encodeJson } from '@mortise/core';
import type { Place, ProductDto } from './dto.ts';

export type Staged = Readonly<{ product: ProductDto; place: Place }>;

/** Holds what has been read until it is written, in chunks, so that memory stays flat and a crash loses nothing. */
export class Staging {
  readonly #db: Database<{
    product_import_staging: { batch: string; reading: string; chunk: number; products: string };
  }>;

  constructor(database: Database) {
    this.#db = database.withTables();
  }

  /** Each attempt to read has an id of its own, so that two never mix. */
  async add(batch: string, reading: string, chunk: number, products: readonly Staged[]): Promise<void> {
    await this.#db
      .insertInto('product_import_staging')
      .values({ batch, reading, chunk, products: encodeJson(products, 'A product that was read') })
      .execute();
  }

  async get(reading: string, chunk: number): Promise<Staged[]> {
    const row = await this.#db
      .selectFrom('product_import_staging')
      .select('products')
      .where('reading', '=', reading)
      .where('chunk', '=', chunk)
      .executeTakeFirstOrThrow();
    return JSON.parse(row.products) as Staged[];
  }

  async clear(batch: string): Promise<void> {
    await this.#db.deleteFrom('product_import_staging').where('batch', '=', batch).execute();
  }

  async listBatches(): Promise<string[]> {
    return (await this.#db.selectFrom('product_import_staging').select('batch').distinct().execute()).map(
      ({ batch }) => batch,
    );
  }
}
