// Imports generated products, and then the same file again. One run of each, as the larger takes minutes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bin, createSite } from '../apps/sites.mjs';
import { command } from '../lib/programs.mjs';

export const title = 'Importing products with two variations each from a CSV file';

function generate(count) {
  const rows = Array.from({ length: count }, (_, n) => [
    `product-${n},Product ${n},"A plain description of product ${n}, long enough to be like a real one.",Vendor ${n % 50},"a, b",true,Size,Small,S-${n},${n % 500}.99,https://example.com/${n}.jpg\n`,
    `product-${n},,,,,,,Large,L-${n},${(n % 500) + 5}.50,\n`,
  ]);
  return `Handle,Title,Body (HTML),Vendor,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Price,Image Src\n${rows.flat().join('')}`;
}

export async function measure() {
  const figures = [];
  for (const count of [10_000, 100_000]) {
    const { root, mortise, serving } = createSite();
    mortise('module:enable', 'product_import');
    writeFileSync(join(root, 'products.csv'), generate(count));
    const run = (outcome) =>
      command({
        ...serving,
        args: [bin, 'product:import', 'products.csv', '--json'],
        check: (output) => JSON.parse(output)[outcome] === count,
      }).round();
    const [first, again] = [await run('created'), await run('unchanged')];
    serving.close();
    figures.push({
      products: count,
      firstSeconds: first.seconds,
      unchangedSeconds: again.seconds,
      timesAsFast: first.seconds / again.seconds,
      peakMegabytes: Math.max(first.peakBytes, again.peakBytes) / 1e6,
    });
  }
  return figures;
}
