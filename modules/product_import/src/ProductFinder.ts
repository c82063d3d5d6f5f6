import type { EntityTypeManager } from '@mortise/module-entity';
import type { Product } from '@mortise/module-product';
import type { ProductDto } from './dto.ts';
import type { ProductWriter } from './ProductWriter.ts';
import { states } from './stated.ts';

/** The existing product, if there is one, and what of the DTO applies to it. */
type Found = Readonly<{ product: Product | undefined; dto: ProductDto }>;

/** Finds the products that DTOs speak of. */
export class ProductFinder {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly writer: ProductWriter,
  ) {}

  /** Loads a chunk's products at once, and gives a function that looks one up. */
  async find(dtos: readonly ProductDto[]): Promise<(dto: ProductDto) => Promise<Found>> {
    // Earlier versions stored the apostrophe that guards digits as part of the id.
    const ids = dtos.flatMap(({ id }) => (/^[\d=+@-]/.test(id) ? [id, `'${id}`] : [id]));
    const byId = await this.writer.find(ids);
    return async (dto) => {
      const product = byId.get(dto.id) ?? byId.get(`'${dto.id}`);
      return product || states(dto, 'id') ? { product, dto } : this.#findBySku(dto);
    };
  }

  async #findBySku(dto: ProductDto): Promise<Found> {
    const skus = dto.variations.map(({ sku }) => sku).filter(Boolean);
    if (skus.length === 0) return { product: undefined, dto };
    const candidates = await this.types.getStorage('product_variation').loadByProperties({ sku: skus });
    // The query ignores letter case.
    const variations = candidates.filter(({ sku }) => skus.includes(sku!));
    const [product, other] =
      variations.length === 0
        ? []
        : await this.types.getStorage('product').loadByProperties({ variations: variations.map(({ id }) => id) });
    if (other)
      throw new Error(
        `Both "${product!.title}" and "${other.title}" have this SKU. Add a column with the product's id.`,
      );
    const isVariable = product && (product.variations.length > 1 || variations[0]!.options.length > 0);
    return { product, dto: isVariable ? onlyVariationsOf(dto) : dto };
  }
}

/** The name in a variation's row, such as "Mug - Red", is not that of its product. */
function onlyVariationsOf(dto: ProductDto): ProductDto {
  const blank = { title: '', body: '', vendor: '', category: '', tags: [], images: [], published: true };
  const unstated = new Set([...(dto.unstated ?? []), ...(Object.keys(blank) as (keyof typeof blank)[])]);
  return { ...dto, ...blank, unstated: [...unstated] };
}
