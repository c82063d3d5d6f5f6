import type {} from '@mortise/module-user';
import { Currency } from './Plugin/EntityType/Currency.ts';
import { Product } from './Plugin/EntityType/Product.ts';
import { ProductVariation } from './Plugin/EntityType/ProductVariation.ts';
import { Store } from './Plugin/EntityType/Store.ts';

export { Currency, Product, ProductVariation, Store };

declare module '@mortise/module-entity' {
  interface EntityMap {
    /** A currency that prices are given in. */
    currency: Currency;
    /** A product, with its description and the ids of its variations. */
    product: Product;
    /** One purchasable version of a product, with its SKU, price and stock. */
    product_variation: ProductVariation;
    /** A store that products belong to. */
    store: Store;
  }
}
