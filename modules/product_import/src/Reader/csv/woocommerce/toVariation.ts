import type { VariationDto } from '../../../dto.ts';
import { BadValue } from '../../prices.ts';
import { parseStock, toOptions, unstatedOf } from '../../values.ts';
import type { ReadCell, RowContext } from '../Dialect.ts';
import { parseDay, parseName } from './cells.ts';

/** `attributes` has the numbers of those that are options. A simple product's only describe it. */
export function toVariation(cell: ReadCell, attributes: readonly number[], context: RowContext): VariationDto {
  const { has, headerOf, parsePrice } = context;
  const regular = cell('price', parsePrice);
  const sale = isSaleOn(cell) ? cell('sale_price', parsePrice) : '';
  if (has('price') && regular + sale === '') throw new BadValue(`${headerOf('price')} is empty`);
  const hasPrices = has('price') || has('sale_price');
  return {
    sku: cell('sku', String),
    options: toOptions(
      attributes.map((number) => [cell(`option${number}_name`, parseName), cell(`option${number}_value`, parseName)]),
    ),
    price: sale || regular,
    listPrice: sale && regular,
    // The product's variations share one count, which none of them can claim.
    stock: cell('stock', (text) => (text === 'parent' ? null : parseStock(text))),
    unstated: unstatedOf({
      sku: has('sku'),
      options: has('option1_value'),
      price: has('price'),
      listPrice: has('price') && has('sale_price'),
      stock: has('stock'),
      regularPrice: has('price') || !hasPrices,
      salePrice: has('sale_price') || !hasPrices,
    }),
  };
}

function isSaleOn(cell: ReadCell): boolean {
  const today = new Date().toISOString().slice(0, 10);
  return (cell('sale_starts', parseDay) ?? today) <= today && today <= (cell('sale_ends', parseDay) ?? today);
}
