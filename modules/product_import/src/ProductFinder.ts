import { inChunks } from '@mortise/core';
import type { EntityTypeManager } from '@mortise/module-entity';
import type { Product, ProductVariation } from '@mortise/module-product';
import type { ProductDto } from './dto.ts';
import type { ProductWriter } from './ProductWriter.ts';
import { states } from './stated.ts';

/** The existing product, if there is one, the part of the DTO that applies to it, and what the user should know. */
type Found = Readonly<{ product: Product | undefined; dto: ProductDto; warnings?: readonly string[] }>;

/** Finds the stored product that each DTO refers to, by its id or by its SKUs. */
export class ProductFinder {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly writer: ProductWriter,
  ) {}

  /** Loads a chunk's products at once, and returns a function that looks one up. */
  async find(dtos: readonly ProductDto[]): Promise<(dto: ProductDto) => Promise<Found>> {
    const byId = await this.writer.find(dtos.flatMap(({ id }) => spellingsOf(id)));
    const findById = ({ id }: ProductDto): Product | undefined => byId.get(id) ?? byId.get(`'${id}`);
    const needsSkus = (dto: ProductDto): boolean => !findById(dto) || isNamedBySku(dto);
    const bySku = await this.#loadVariations(dtos.filter(needsSkus).flatMap(skusOf));

    return async (dto) => {
      const product = findById(dto);
      const variations = (needsSkus(dto) ? skusOf(dto) : [])
        .flatMap(spellingsOf)
        .flatMap((sku) => [...bySku.get(sku)!.values()])
        .filter(({ id }) => !product?.variations.includes(id));
      return variations.length === 0 ? { product, dto } : this.#findOwner(dto, product, variations);
    };
  }

  /** `variations` have the DTO's SKUs, and are not those of the product that has its id. */
  async #findOwner(dto: ProductDto, named: Product | undefined, variations: ProductVariation[]): Promise<Found> {
    // Loaded only now, as an earlier row of the chunk may have changed the same product.
    const owners = await this.types
      .getStorage('product')
      .loadByProperties({ variations: variations.map(({ id }) => id) });
    if (owners.length === 0) return { product: named, dto };
    if (states(dto, 'id')) {
      const warning = `It was created with a SKU that "${owners[0]!.title}" has too. If they are one product, delete one of them.`;
      return { product: undefined, dto, warnings: [warning] };
    }
    const [product, other] = named ? [named, ...owners] : owners;
    if (other)
      throw new Error(
        `Both "${product!.title}" and "${other.title}" have this SKU. Add a column with the product's id.`,
      );
    const isVariable = product!.variations.length > 1 || variations[0]!.options.length > 0;
    return { product, dto: isVariable ? onlyVariationsOf(dto) : dto };
  }

  /** By SKU in its exact letter case, which the query ignores. */
  async #loadVariations(skus: readonly string[]): Promise<Map<string, Map<number, ProductVariation>>> {
    const bySku = new Map(skus.flatMap(spellingsOf).map((sku) => [sku, new Map<number, ProductVariation>()]));
    for (const chunk of inChunks([...bySku.keys()]))
      for (const variation of await this.types.getStorage('product_variation').loadByProperties({ sku: chunk }))
        bySku.get(variation.sku!)?.set(variation.id, variation);
    return bySku;
  }
}

/** Earlier versions stored the apostrophe that guards digits as part of an id or SKU. */
function spellingsOf(code: string): string[] {
  return /^[\d=+@-]/.test(code) ? [code, `'${code}`] : [code];
}

function skusOf({ variations }: ProductDto): string[] {
  return variations.map(({ sku }) => sku).filter(Boolean);
}

/** Whether the source has no ids, so that a SKU stands in for one. */
function isNamedBySku(dto: ProductDto): boolean {
  return !states(dto, 'id') && skusOf(dto).includes(dto.id);
}

/** The name in a variation's row, such as "Mug - Red", is not that of its product. */
function onlyVariationsOf(dto: ProductDto): ProductDto {
  const blank = { title: '', body: '', vendor: '', category: '', tags: [], images: [], published: true };
  const unstated = new Set([...(dto.unstated ?? []), ...(Object.keys(blank) as (keyof typeof blank)[])]);
  return { ...dto, ...blank, unstated: [...unstated] };
}
