import { Event } from '@mortise/core';
import type { Product } from '@mortise/module-product';
import type { ImportOptions, ProductDto } from './dto.ts';

/** Some products have been read. Listeners may edit them, and say which need writing. */
export class ReadEvent extends Event {
  readonly #unchanged = new Set<ProductDto>();

  constructor(
    readonly products: readonly ProductDto[],
    readonly options: ImportOptions,
  ) {
    super();
  }

  /** A product counts as changed until someone says otherwise. */
  setChanged(product: ProductDto, changed: boolean): void {
    if (changed) this.#unchanged.delete(product);
    else this.#unchanged.add(product);
  }

  isChanged(product: ProductDto): boolean {
    return !this.#unchanged.has(product);
  }
}

/** A product has been written, in a transaction that is still open. */
export class WriteEvent extends Event {
  constructor(
    readonly dto: ProductDto,
    readonly product: Product,
    readonly options: ImportOptions,
  ) {
    super();
  }
}
