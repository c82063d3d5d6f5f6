import { isDeepStrictEqual } from 'node:util';
import type { Entity, EntityTypeManager } from '@mortise/module-entity';
import type { Product, ProductVariation } from '@mortise/module-product';
import type { ImportOptions, ProductDto, VariationDto } from './dto.ts';
import { htmlToMarkdown } from './htmlToMarkdown.ts';
import { fractionDigitsOf } from './Reader/prices.ts';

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
    return new Map(
      (await this.types.getStorage('product').loadByProperties({ external_id: ids })).map((product) => [
        product.external_id!,
        product,
      ]),
    );
  }

  /** A variation keeps its entity for as long as it keeps its options, or else its SKU. */
  async write(dto: ProductDto, existing: Product | undefined, store: number, currency: number): Promise<Product> {
    const variations = this.types.getStorage('product_variation');
    const spare = new Set(await variations.loadMultiple(existing?.variations ?? []));
    const take = (matches: (variation: ProductVariation) => boolean): ProductVariation | undefined =>
      [...spare].find((each) => matches(each) && spare.delete(each));
    const bySku = dto.variations.map(({ sku }) => take((each) => each.sku === sku));

    const ids = [];
    for (const [index, wanted] of dto.variations.entries()) {
      const variation =
        bySku[index] ?? take((each) => isDeepStrictEqual(each.options, wanted.options)) ?? variations.create();
      if (assign(variation, { ...toValues(dto, wanted), currency })) await variation.save();
      ids.push(variation.id);
    }
    await variations.delete([...spare]);

    const { id, title, body, vendor, category, tags, images, published } = dto;
    const product = existing ?? this.types.getStorage('product').create();
    assign(product, {
      external_id: id,
      title,
      body: dto.bodyFormat === 'html' ? await htmlToMarkdown(body) : body,
      vendor,
      category,
      tags,
      images,
      status: published,
      store,
      variations: ids,
    });
    return product.save();
  }
}

function toValues(
  { title, published }: ProductDto,
  { sku, options, price, listPrice, stock }: VariationDto,
): Record<string, unknown> {
  return {
    title: options.length === 0 ? title : `${title} (${options.join(', ')})`,
    sku,
    options,
    price,
    list_price: listPrice,
    stock,
    status: published,
  };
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
