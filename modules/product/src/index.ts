import type {} from '@mortise/module-user';
import { Currency } from './Plugin/EntityType/Currency.ts';
import { Product } from './Plugin/EntityType/Product.ts';
import { ProductVariation } from './Plugin/EntityType/ProductVariation.ts';
import { Store } from './Plugin/EntityType/Store.ts';

export { Currency, Product, ProductVariation, Store };

declare module '@mortise/module-entity' {
  interface EntityMap {
    currency: Currency;
    product: Product;
    product_variation: ProductVariation;
    store: Store;
  }
}
