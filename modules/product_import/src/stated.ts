import type { ProductDto, VariationDto } from './dto.ts';

type ProductField = NonNullable<ProductDto['unstated']>[number];
type VariationField = NonNullable<VariationDto['unstated']>[number];

/** A listener that fills an unstated field states it. A title does not count, as it may be built on the empty one. */
export function states(product: ProductDto, field: ProductField): boolean {
  if (!product.unstated?.includes(field)) return true;
  if (field === 'published') return !product.published;
  return field !== 'id' && field !== 'title' && field !== 'currency' && !isEmpty(product[field]);
}

/** As `states`. A price does not count, as it may be calculated from the empty one. */
export function variationStates(variation: VariationDto, field: VariationField): boolean {
  if (!variation.unstated?.includes(field)) return true;
  return field !== 'price' && field !== 'regularPrice' && field !== 'salePrice' && !isEmpty(variation[field]);
}

export function isEmpty(value: unknown): boolean {
  return value === null || value === '' || (Array.isArray(value) && value.length === 0);
}
