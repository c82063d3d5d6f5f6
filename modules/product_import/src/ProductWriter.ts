import { isDeepStrictEqual } from 'node:util';
import type { Entity, EntityTypeManager } from '@mortise/module-entity';
import type { Product, ProductVariation } from '@mortise/module-product';
import type { ImportOptions, ProductDto } from './dto.ts';
import { htmlToMarkdown } from './html/htmlToMarkdown.ts';
import { fractionDigitsOf } from './Reader/prices.ts';
import { states } from './stated.ts';
import { planVariations } from './variations/plan.ts';
import { valuesOf } from './variations/values.ts';

/** `currency` is an id. What the user should hear of is added to `warnings`. */
type Context = Readonly<{ options: Partial<ImportOptions>; currency: number; warnings: string[] }>;

/** Turns DTOs into entities. */
export class ProductWriter {
  constructor(private readonly types: EntityTypeManager) {}

  /** Gives the store's id, after creating it and its currency if need be. */
  async prepareStore({ store: name, currency }: ImportOptions): Promise<number> {
    const stores = this.types.getStorage('store');
    const currencyId = await this.prepareCurrency(currency);
    return (
      (await stores.loadByProperties({ name }))[0] ?? (await stores.create({ name, currency: currencyId }).save())
    ).id;
  }

  async prepareCurrency(code: string): Promise<number> {
    const currencies = this.types.getStorage('currency');
    const [existing] = await currencies.loadByProperties({ code });
    return (
      existing?.id ??
      (
        await currencies
          .create({
            code,
            name: new Intl.DisplayNames('en', { type: 'currency' }).of(code),
            fraction_digits: fractionDigitsOf(code),
          })
          .save()
      ).id
    );
  }

  /** Those that exist, by external id. */
  async find(ids: readonly string[]): Promise<Map<string, Product>> {
    const products = await this.types.getStorage('product').loadByProperties({ external_id: ids });
    return new Map(products.map((product) => [product.external_id!, product]));
  }

  /** Changes only what the DTO states. */
  async write(
    dto: ProductDto,
    existing: Product | undefined,
    store: number,
    currency: number,
    { options, warnings }: Pick<Context, 'options' | 'warnings'> = { options: {}, warnings: [] },
  ): Promise<Product> {
    if (!existing) checkCreatable(dto);
    const product = existing ?? this.types.getStorage('product').create();
    const sets = (field: Parameters<typeof states>[1]): boolean => !existing || states(dto, field);
    const isRenamed = sets('title') && assign(product, { title: dto.title });
    for (const field of ['vendor', 'category', 'tags', 'images'] as const)
      if (sets(field)) product.set(field, dto[field]);
    if (sets('published')) product.set('status', dto.published);
    if (sets('body')) product.set('body', dto.bodyFormat === 'html' ? htmlToMarkdown(dto.body, warnings) : dto.body);
    if (!existing || product.external_id === `'${dto.id}`) product.set('external_id', dto.id);
    if (!product.store || options.force || !options.defaults?.includes('store')) product.set('store', store);
    const context = { options, currency, warnings };
    return product.set('variations', await this.#writeVariations(dto, product, isRenamed, context)).save();
  }

  /** Gives their ids. */
  async #writeVariations(dto: ProductDto, product: Product, isRenamed: boolean, context: Context): Promise<number[]> {
    const storage = this.types.getStorage('product_variation');
    const stored = await storage.loadMultiple(product.variations);
    const { entries, removed } = planVariations(dto, stored, context.warnings);
    const statesCurrency = states(dto, 'currency');
    const ids = [];
    let keepsOtherCurrency = false;
    for (const { wanted, existing } of entries) {
      const variation: ProductVariation = existing ?? storage.create();
      const oldOptions = variation.options;
      const values = wanted ? valuesOf(wanted, existing) : {};
      if (values.price !== undefined || !existing) {
        values.currency = statesCurrency ? context.currency : ((existing ?? stored[0])?.currency ?? context.currency);
        keepsOtherCurrency ||= values.currency !== context.currency;
      }
      let isChanged = assign(variation, { ...values, status: product.status });
      if (!existing || isRenamed || context.options.force || !isDeepStrictEqual(oldOptions, variation.options))
        isChanged = assign(variation, { title: titleOf(product, variation) }) || isChanged;
      if (isChanged) await variation.save();
      ids.push(variation.id);
    }
    await storage.delete(removed);
    if (keepsOtherCurrency)
      context.warnings.push(
        `Its prices keep their currency, which is not ${dto.currency}. To change that, give --currency ${dto.currency}.`,
      );
    return ids;
  }
}

function checkCreatable({ title, variations }: ProductDto): void {
  const lacking = title === '' ? 'title' : variations.length === 0 ? 'price' : undefined;
  if (lacking)
    throw new Error(`It has no ${lacking}, and no product has this id yet. Check the id, or add the ${lacking}.`);
}

function titleOf({ title }: Product, { options }: ProductVariation): string {
  return options.length === 0 ? title : `${title} (${options.join(', ')})`;
}

/** Says whether that changed anything. */
function assign(entity: Entity, values: Readonly<Record<string, unknown>>): boolean {
  let changed = false;
  for (const [name, value] of Object.entries(values)) {
    const before = entity.get(name);
    if (!isDeepStrictEqual(before, entity.set(name, value).get(name))) changed = true;
  }
  return changed;
}
