import { createHash } from 'node:crypto';
import type { ImportOptions, ProductDto } from '../dto.ts';

export const FINGERPRINTS = 'product_import.fingerprints';

/** What was last written for a product's external id. */
export type Fingerprint = Readonly<{ hash: string; product: number; variations: readonly number[] }>;

/** The order of an object's keys plays no part; that of a list does. */
export function hashOf(product: ProductDto, { store }: ImportOptions): string {
  return createHash('sha256')
    .update(JSON.stringify(canonical([store, product])))
    .digest('base64url');
}

/** Whether the last write stored all that this product states. One that set every field covers any part of them. */
export function isWritten({ hash }: Fingerprint, product: ProductDto, options: ImportOptions): boolean {
  return hash === hashOf(product, options) || hash === hashOf(asWhollyStated(product), options);
}

function asWhollyStated(product: ProductDto): ProductDto {
  const variations = product.variations.map((variation) => ({
    ...variation,
    // These two change what `price` means.
    unstated: variation.unstated?.some((name) => name === 'salePrice' || name === 'regularPrice') ? [] : undefined,
    optionParts: undefined,
  }));
  return { ...product, unstated: undefined, variations };
}

function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value !== 'object' || value === null) return value;
  const record = value as Record<string, unknown>;
  return {
    sorted: Object.keys(record)
      .toSorted()
      .flatMap((key) => (record[key] === undefined ? [] : [key, canonical(record[key])])),
  };
}
