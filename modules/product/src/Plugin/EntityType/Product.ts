import { Entity, type EntityTypeDefinition } from '@mortise/module-entity';

/** A product. Its SKUs, prices and stock are in its variations. */
export class Product extends Entity {
  static definition: EntityTypeDefinition = {
    id: 'product',
    label: 'Product',
    keys: { label: 'title', published: 'status', created: 'created', changed: 'changed' },
    adminPermission: 'administer products',
    viewPermission: 'access content',
    fields: {
      title: { type: 'string', required: true },
      body: { type: 'text', label: 'Description' },
      vendor: { type: 'string' },
      category: { type: 'string' },
      tags: { type: 'string', multiple: true },
      images: {
        type: 'string',
        label: 'Image URLs',
        multiple: true,
        max_length: 2000,
        case_sensitive: true,
        display: false,
      },
      external_id: {
        type: 'string',
        label: 'External id',
        description: 'What the source of an import calls it.',
        unique: true,
        case_sensitive: true,
        display: false,
        form: false,
      },
      store: { type: 'reference', target_type: 'store', display: false },
      variations: { type: 'reference', target_type: 'product_variation', multiple: true, display: false, form: false },
      status: { type: 'boolean', label: 'Published', required: true, default: true },
      created: { type: 'datetime', form: false },
      changed: { type: 'datetime' },
    },
  };

  declare title: string;
  declare body: string | null;
  declare vendor: string | null;
  declare category: string | null;
  declare tags: string[];
  declare images: string[];
  declare external_id: string | null;
  declare store: number | null;
  /** The ids of its variations, which are published and deleted together with the product. */
  declare variations: number[];
  declare status: boolean;
}
