import type { ImportOptions, ProductDto, VariationDto } from '../../dto.ts';
import { BadValue, namesCurrency, parsePrice } from '../prices.ts';
import {
  addVariation,
  formatOfBody,
  fromOptionParts,
  named,
  parseFlag,
  parseStock,
  parseTags,
  toOptions,
  unstatedOf,
} from '../values.ts';

type Members = Readonly<Record<string, unknown>>;

/** The keys that each field is read from: the DTO's own name, and those of Shopify's API. */
const KEYS = {
  title: ['title', 'name'],
  body: ['body', 'body_html', 'description'],
  category: ['category', 'product_type'],
  published: ['published', 'status'],
  currency: ['currency', 'currency_code', 'currencyCode'],
  variations: ['variations', 'variants'],
  listPrice: ['listPrice', 'list_price', 'compare_at_price'],
  stock: ['stock', 'inventory_quantity'],
} as const;

/** An absent key leaves its field unstated, and null clears it. */
export function toProduct(item: unknown, { currency, defaults }: ImportOptions): ProductDto {
  const product = members(item, 'A product');
  const optionNames = listAt(product, 'options').map((option) =>
    typeof option === 'string' ? option : textAt(members(option, 'An option'), 'name'),
  );
  const listed = listAt(product, ...KEYS.variations);
  const isOwnVariation = listed.length === 0 && has(product, 'price', 'sku', ...KEYS.listPrice, ...KEYS.stock);
  const priced = isOwnVariation
    ? [{ ...product, options: undefined, option1: undefined, option2: undefined, option3: undefined }]
    : listed.map((given) => members(given, 'A variation'));
  const variations: VariationDto[] = [];
  for (const given of priced) addVariation(variations, toVariation(given, optionNames, currency));
  const showsCurrency = (from: Members): boolean =>
    textAt(from, ...KEYS.currency) !== '' || (typeof from.price === 'string' && namesCurrency(from.price, currency));
  checkCurrency(product, currency);
  return {
    id: textAt(product, 'handle', 'id'),
    title: textAt(product, ...KEYS.title),
    body: textAt(product, ...KEYS.body),
    bodyFormat: (product.body ?? null) === null ? formatOfBody('html', textAt(product, 'body_html')) : undefined,
    vendor: textAt(product, 'vendor'),
    category: textAt(product, ...KEYS.category),
    tags: Array.isArray(product.tags)
      ? product.tags.map((tag: unknown) => textAt({ tag }, 'tag')).filter(Boolean)
      : parseTags(textAt(product, 'tags')),
    images: listAt(product, 'images')
      .map((image) => (typeof image === 'string' ? image : textAt(members(image, 'An image'), 'src', 'url')))
      .filter(Boolean),
    published: KEYS.published.every((key) => named(key, () => parseFlag(textAt(product, key)))),
    currency,
    variations,
    unstated: unstatedOf({
      title: has(product, ...KEYS.title),
      body: has(product, ...KEYS.body),
      vendor: has(product, 'vendor'),
      category: has(product, ...KEYS.category),
      tags: has(product, 'tags'),
      images: has(product, 'images'),
      published: KEYS.published.some((key) => textAt(product, key) !== ''),
      currency: !defaults?.includes('currency') || [product, ...priced].some(showsCurrency),
      variations: isOwnVariation || has(product, ...KEYS.variations),
    }),
  };
}

function toVariation(variation: Members, optionNames: readonly string[], currency: string): VariationDto {
  checkCurrency(variation, currency);
  const price = (...keys: string[]): string => {
    const text = textAt(variation, ...keys);
    // JSON's own numbers are exact only up to 15 digits.
    if (keys.some((key) => typeof variation[key] === 'number') && text.replace(/\D/g, '').length > 15)
      throw new BadValue(`${keys[0]} ${text} has too many digits to be exact`);
    return text && named(keys[0]!, () => parsePrice(text, currency, '.'));
  };
  if (has(variation, 'price') && price('price') === '') throw new BadValue('A variation has no price');
  const stock = named('stock', () => parseStock(textAt(variation, ...KEYS.stock)));
  return {
    sku: textAt(variation, 'sku'),
    ...optionsOf(variation, optionNames),
    price: price('price'),
    listPrice: price(...KEYS.listPrice),
    stock,
    unstated: unstatedOf({
      sku: has(variation, 'sku'),
      options: has(variation, 'options', 'option1', 'option2', 'option3'),
      price: has(variation, 'price'),
      listPrice: has(variation, ...KEYS.listPrice),
      stock: has(variation, ...KEYS.stock),
    }),
  };
}

function optionsOf(variation: Members, names: readonly string[]): Pick<VariationDto, 'options' | 'optionParts'> {
  const { options } = variation;
  if (Array.isArray(options))
    return { options: toOptions(options.map((value: unknown) => ['', textAt({ value }, 'value')])) };
  if (options) {
    const byName = members(options, '"options"');
    return { options: toOptions(Object.keys(byName).map((name) => [name, textAt(byName, name)])) };
  }
  return fromOptionParts(
    ['option1', 'option2', 'option3'].map((key, index) => ({
      name: names[index],
      value: options === null || has(variation, key) ? textAt(variation, key) : undefined,
    })),
  );
}

function has(from: Members, ...keys: string[]): boolean {
  return keys.some((key) => from[key] !== undefined);
}

function checkCurrency(priced: Members, currency: string): void {
  const stated = textAt(priced, ...KEYS.currency);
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
