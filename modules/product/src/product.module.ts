import { Mortise } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';
import { Product } from './Plugin/EntityType/Product.ts';
import type { ProductVariation } from './Plugin/EntityType/ProductVariation.ts';

/** A draft's prices must not show through its variations. */
export async function entityInsert(product: Entity): Promise<void> {
  if (!(product instanceof Product)) return;
  for (const variation of await variationsOf(product))
    if (variation.status !== product.status) await variation.set('status', product.status).save();
}

export const entityUpdate = entityInsert;

export async function entityDelete(product: Entity): Promise<void> {
  if (product instanceof Product)
    await Mortise.entityTypeManager()
      .getStorage('product_variation')
      .delete(await variationsOf(product));
}

export async function entityViewAlter(variables: Record<string, unknown>, product: Entity): Promise<void> {
  if (!(product instanceof Product)) return;
  const variations: ProductVariation[] = [];
  for (const variation of await variationsOf(product)) if (await variation.access('view')) variations.push(variation);
  const currencies = await Mortise.entityTypeManager()
    .getStorage('currency')
    .loadMultiple(variations.map(({ currency }) => currency));
  variables.variations = variations.map(({ title, price, currency }) => ({
    title,
    price,
    currency: currencies.find(({ id }) => id === currency)?.code,
  }));
}

function variationsOf(product: Product): Promise<ProductVariation[]> {
  return Mortise.entityTypeManager().getStorage('product_variation').loadMultiple(product.variations);
}
