import { Event } from '@mortise/core';
import type { Product } from '@mortise/module-product';
import type { ImportOptions, ProductDto } from './dto.ts';

/**
 * Dispatched for each chunk of up to 200 products that an import has read, before any is written. A listener may edit
 * the products, or skip one with `setChanged(product, false)`.
 */
export class ReadEvent extends Event {
  readonly #unchanged = new Set<ProductDto>();

  constructor(
    readonly products: readonly ProductDto[],
    readonly options: ImportOptions,
  ) {
    super();
  }

  /** Only changed products are written. Each counts as changed until a listener says otherwise. */
  setChanged(product: ProductDto, changed: boolean): void {
    if (changed) this.#unchanged.delete(product);
    else this.#unchanged.add(product);
  }

  isChanged(product: ProductDto): boolean {
    return !this.#unchanged.has(product);
  }
}

/** Dispatched after an import has saved a product, inside that transaction. If a listener throws, the product fails. */
export class WriteEvent extends Event {
  constructor(
    readonly dto: ProductDto,
    readonly product: Product,
    readonly options: ImportOptions,
  ) {
    super();
  }
}
