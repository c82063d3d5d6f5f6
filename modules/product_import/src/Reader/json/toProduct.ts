import type { ProductDto, VariationDto } from '../../dto.ts';
import { BadValue, parsePrice } from '../prices.ts';
import { addVariation, formatOfBody, named, parseFlag, parseStock, parseTags, toOptions } from '../values.ts';

type Members = Readonly<Record<string, unknown>>;

/** Reads the DTO's own names, and those of Shopify's API. */
export function toProduct(item: unknown, currency: string): ProductDto {
  const product = members(item, 'A product');
  const optionNames = listAt(product, 'options').map((option) =>
    typeof option === 'string' ? option : textAt(members(option, 'An option'), 'name'),
  );
  const listed = listAt(product, 'variations', 'variants');
  const variations: VariationDto[] = [];
  for (const given of listed.length === 0 && product.price !== undefined ? [{ ...product, options: [] }] : listed) {
    addVariation(variations, toVariation(members(given, 'A variation'), optionNames, currency));
  }
  checkCurrency(product, currency);
  return {
    id: textAt(product, 'handle', 'id'),
    title: textAt(product, 'title', 'name'),
    body: textAt(product, 'body', 'body_html', 'description'),
    bodyFormat: (product.body ?? null) === null ? formatOfBody('html', textAt(product, 'body_html')) : undefined,
    vendor: textAt(product, 'vendor'),
    category: textAt(product, 'category', 'product_type'),
    tags: Array.isArray(product.tags)
      ? product.tags.map((tag: unknown) => textAt({ tag }, 'tag')).filter(Boolean)
      : parseTags(textAt(product, 'tags')),
    images: listAt(product, 'images')
      .map((image) => (typeof image === 'string' ? image : textAt(members(image, 'An image'), 'src', 'url')))
      .filter(Boolean),
    published: ['published', 'status'].every((key) => named(key, () => parseFlag(textAt(product, key)))),
    currency,
    variations,
  };
}

function toVariation(variation: Members, optionNames: readonly string[], currency: string): VariationDto {
  checkCurrency(variation, currency);
  const { options } = variation;
  const pairs: [string, string][] = Array.isArray(options)
    ? options.map((value: unknown) => ['', textAt({ value }, 'value')])
    : options
      ? Object.keys(members(options, '"options"')).map((name) => [name, textAt(options as Members, name)])
      : [0, 1, 2].map((index) => [optionNames[index] ?? '', textAt(variation, `option${index + 1}`)]);
  const price = (...keys: string[]): string => {
    const text = textAt(variation, ...keys);
    // JSON's own numbers are exact only up to 15 digits.
    if (keys.some((key) => typeof variation[key] === 'number') && text.replace(/\D/g, '').length > 15)
      throw new BadValue(`${keys[0]} ${text} has too many digits to be exact`);
    return text && named(keys[0]!, () => parsePrice(text, currency, '.'));
  };
  if (price('price') === '') throw new BadValue('A variation has no price');
  const stock = named('stock', () => parseStock(textAt(variation, 'stock', 'inventory_quantity')));
  return {
    sku: textAt(variation, 'sku'),
    options: toOptions(pairs),
    price: price('price'),
    listPrice: price('listPrice', 'list_price', 'compare_at_price'),
    stock,
  };
}

function checkCurrency(priced: Members, currency: string): void {
  const stated = textAt(priced, 'currency', 'currency_code', 'currencyCode');
  if (![currency, ''].includes(stated.toUpperCase()))
    throw new BadValue(`Its prices are in ${stated}, and not in ${currency}`);
}

function members(value: unknown, what: string): Members {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Members;
  throw new BadValue(`${what} has to be an object`);
}

function textAt(from: Members, ...keys: string[]): string {
  const value = keys.map((key) => from[key]).find((each) => each !== undefined && each !== null) ?? '';
  if (typeof value === 'object') throw new BadValue(`"${keys[0]}" has to be text`);
  if (Number.isInteger(value) && !Number.isSafeInteger(value))
    throw new BadValue(`"${keys[0]}" has too many digits to be exact, and has to be sent as text`);
  return String(value as string).trim();
}

function listAt(from: Members, ...keys: string[]): readonly unknown[] {
  const value = keys.map((key) => from[key]).find((each) => each !== undefined && each !== null) ?? [];
  if (Array.isArray(value)) return value;
  throw new BadValue(`"${keys[0]}" has to be a list`);
}
