import { Entity, type EntityTypeDefinition } from '@mortise/module-entity';

const PRICE = { type: 'decimal', scale: 4, min_scale: 2, constraints: { Range: { min: 0 } } };

/** One purchasable version of a product, such as a size, with its own SKU, price and stock. */
export class ProductVariation extends Entity {
  static definition: EntityTypeDefinition = {
    id: 'product_variation',
    label: 'Variation',
    keys: { label: 'title', published: 'status' },
    adminPermission: 'administer products',
    viewPermission: 'access content',
    fields: {
      title: { type: 'string', required: true, max_length: 1000 },
      sku: { type: 'string', label: 'SKU' },
      options: { type: 'string', description: 'Each as "Size: Large".', multiple: true, max_length: 600 },
      price: { ...PRICE, required: true },
      list_price: PRICE,
      currency: { type: 'reference', target_type: 'currency', required: true },
      stock: { type: 'integer' },
      status: { type: 'boolean', label: 'Published', required: true, default: false, read_only: true },
    },
  };

  declare title: string;
  declare sku: string | null;
  declare options: string[];
  /** Exact, as text such as "19.90". */
  declare price: string;
  declare list_price: string | null;
  declare currency: number;
  declare stock: number | null;
  declare status: boolean;
}
