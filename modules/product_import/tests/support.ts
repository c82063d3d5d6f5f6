import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { TestSiteOptions } from '@mortise/testing';
import { tempFolder, testSite } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';
import type { ImportOptions } from '../src/index.ts';

export const ROWS = [
  [
    'Handle',
    'Title',
    'Body (HTML)',
    'Published',
    'Option1 Name',
    'Option1 Value',
    'Variant SKU',
    'Variant Price',
    'Variant Compare At Price',
    'Image Src',
  ],
  [
    'mug',
    'Café mug – large',
    'Holds "a lot",\nand more; really',
    'true',
    'Colour',
    'Red',
    '001',
    '12.50',
    '15',
    'a.jpg',
  ],
  ['mug', '', '', '', '', 'Blue', '002', '13', '', ''],
  ['mug', '', '', '', '', '', '', '', '', 'b.jpg'],
  ['sofa', 'Sofa', '', 'false', 'Title', 'Default Title', '', '1299.99', '', ''],
];

export const toCsv = (rows: readonly string[][], delimiter = ',', end = '\n') =>
  rows
    .map(
      (cells) =>
        cells
          .map((cell) =>
            /["\n]/.test(cell) || cell.includes(delimiter)
              ? `"${cell.replaceAll('"', '""').replaceAll('\n', end)}"`
              : cell,
          )
          .join(delimiter) + end,
    )
    .join('');

export const withCell = (row: number, column: number, text: string) => ROWS.with(row, ROWS[row]!.with(column, text));

export const fileOf = (content: string | Uint8Array) => join(tempFolder({ 'products.csv': content }), 'products.csv');

/** Gives its origin. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener);
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export async function importSite(options?: TestSiteOptions) {
  const site = await testSite({ modules: ['product_import'], ...options });
  const load = (source: string, given: Partial<ImportOptions> = {}) =>
    site.run(() => site.container.get('product_import.importer').import(source, given));
  const counts = async (...args: Parameters<typeof load>) => {
    const { created, updated, unchanged, failed } = await load(...args);
    return [created, updated, unchanged, failed];
  };
  const dump = () =>
    Promise.all(
      ['entity', 'entity_index', 'key_value', 'stamps', 'product_import_staging'].map(
        async (table) => (await site.container.get('database').query(`select * from ${table}`)).rows,
      ),
    );
  const prices = async () =>
    (await site.storage('product_variation').loadMultiple()).map(({ id, title, price }) => `${id} ${title} ${price}`);
  /** What is stored for an external id. */
  const stored = async (id: string) => {
    const [product] = await site.storage('product').loadByProperties({ external_id: id });
    const { title, body, vendor, category, tags, images, status, store } = product!;
    const variations = (await site.storage('product_variation').loadMultiple(product!.variations)).map((each) => {
      const { sku, options, price, list_price: listPrice, stock, currency } = each;
      return { id: each.id, sku, options, price, listPrice, stock, currency };
    });
    return { title, body, vendor, category, tags, images, status, store, variations };
  };
  return Object.assign(site, { load, counts, dump, prices, stored });
}
