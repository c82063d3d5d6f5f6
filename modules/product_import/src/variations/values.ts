import { isDeepStrictEqual } from 'node:util';
import type { ProductVariation } from '@mortise/module-product';
import type { VariationDto } from '../dto.ts';
import { fromOptionParts, toOptions } from '../Reader/values.ts';
import { variationStates } from '../stated.ts';

/** The values to set on a variation: all for a new one, and else those that the source states. */
export function valuesOf(wanted: VariationDto, existing: ProductVariation | undefined): Record<string, unknown> {
  const { sku, options, price, listPrice, stock } = wanted;
  if (!existing) return { sku, options, price, list_price: listPrice, stock };
  return {
    ...(variationStates(wanted, 'sku') && { sku }),
    ...(variationStates(wanted, 'stock') && { stock }),
    options: optionsAfter(wanted, existing.options),
    ...pricesAfter(wanted, existing),
  };
}

/** The stored options, with the names and values that the source states put in. */
export function optionsAfter(wanted: VariationDto, stored: readonly string[]): readonly string[] {
  const { options, optionParts: parts } = wanted;
  // Options that a listener has edited replace the parts that they were made of.
  if (!parts || !isDeepStrictEqual(fromOptionParts(parts).options, options))
    return variationStates(wanted, 'options') ? options : stored;
  const merged = parts.map(({ name, value }, index) => {
    const [, storedName = '', storedValue = ''] = /^(?:(.*?): )?(.*)$/s.exec(stored[index] ?? '')!;
    return [name ?? storedName, value ?? storedValue] as const;
  });
  return [...toOptions(merged), ...stored.slice(parts.length)];
}

/** A variation that is on sale has its regular price as its list price. */
function pricesAfter(wanted: VariationDto, existing: ProductVariation): Record<string, unknown> {
  const { price, listPrice } = wanted;
  if (!variationStates(wanted, 'salePrice'))
    return existing.list_price === null ? { price } : { price: existing.price, list_price: price };
  if (!variationStates(wanted, 'regularPrice')) {
    const regular = existing.list_price ?? existing.price;
    return price === '' ? { price: regular, list_price: null } : { price, list_price: regular };
  }
  return {
    ...(variationStates(wanted, 'price') && { price }),
    ...(variationStates(wanted, 'listPrice') && { list_price: listPrice }),
  };
}
