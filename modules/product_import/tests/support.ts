import { join } from 'node:path';
import { cmsSite } from '../../../tests/cms/support.ts';
import { tempFolder } from '../../../tests/support/files.ts';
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

export async function importSite(options?: Parameters<typeof cmsSite>[1]) {
  const site = await cmsSite(['product_import'], options);
  const load = (source: string, given: Partial<ImportOptions> = {}) =>
    site.run(() => site.container.get('product_import.importer').import(source, given));
  const counts = async (...args: Parameters<typeof load>) => {
    const { created, updated, unchanged, failed } = await load(...args);
    return [created, updated, unchanged, failed];
  };
  const dump = () =>
    Promise.all(
      ['entity', 'entity_field', 'key_value', 'stamps', 'product_import_staging'].map(
        async (table) => (await site.container.get('database').query(`select * from ${table}`)).rows,
      ),
    );
  const prices = async () =>
    (await site.storage('product_variation').loadMultiple()).map(({ id, title, price }) => `${id} ${title} ${price}`);
  return Object.assign(site, { load, counts, dump, prices });
}
