import { Mortise, t } from '@mortise/core';
import type { Entity, Violation } from '@mortise/module-entity';
import { Product } from './Plugin/EntityType/Product.ts';
import { ProductVariation } from './Plugin/EntityType/ProductVariation.ts';

/** A draft's prices must not show through its variations. */
export async function entityInsert(product: Entity): Promise<void> {
  if (!(product instanceof Product)) return;
  const outOfStep = async (): Promise<ProductVariation[]> =>
    (await variationsOf(product)).filter(({ status }) => status !== product.status);
  if ((await outOfStep()).length === 0) return;
  // Alone, so that no other save changes a variation between loading and saving it.
  await Mortise.database().transaction(async () => {
    for (const variation of await outOfStep()) await variation.set('status', product.status).save();
  });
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
  const query = { destination: variables.url as string };
  const rows: object[] = [];
  for (const variation of variations) {
    const { title, price, currency } = variation;
    const found = currencies.find(({ id }) => id === currency);
    const [whole, decimals] = [price.split('.')[0]!, decimalsOf(price).padEnd(found?.fraction_digits ?? 2, '0')];
    const edit = (await variation.access('update')) ? variation.toUrl('edit_form', { query }).toString() : undefined;
    rows.push({ title, price: decimals === '' ? whole : `${whole}.${decimals}`, currency: found?.code, edit });
  }
  variables.variations = rows;
}

export async function entityValidate(variation: Entity): Promise<Violation[]> {
  if (!(variation instanceof ProductVariation)) return [];
  const currency = await Mortise.entityTypeManager().getStorage('currency').load(variation.currency);
  if (!currency) return [];
  const { code, fraction_digits: digits } = currency;
  return ['price', 'list_price']
    .filter((path) => decimalsOf(variation.get(path)).length > digits)
    .map((path) => ({
      path,
      message: t('A price in @code has at most @digits digits after the point.', { code, digits }),
    }));
}

/** Without the zeros at the end. */
function decimalsOf(price: unknown): string {
  return typeof price === 'string' ? (/\.(\d*[1-9])/.exec(price)?.[1] ?? '') : '';
}

function variationsOf(product: Product): Promise<ProductVariation[]> {
  return Mortise.entityTypeManager().getStorage('product_variation').loadMultiple(product.variations);
}
