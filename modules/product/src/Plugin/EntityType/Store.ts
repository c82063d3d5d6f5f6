import { Entity, type EntityTypeDefinition } from '@mortise/module-entity';

/** A store that products belong to, with its default currency. */
export class Store extends Entity {
  static definition: EntityTypeDefinition = {
    id: 'store',
    label: 'Store',
    keys: { label: 'name' },
    adminPermission: 'administer products',
    viewPermission: 'access content',
    fields: {
      name: { type: 'string', required: true, unique: true },
      currency: { type: 'reference', label: 'Default currency', target_type: 'currency', required: true },
    },
  };

  declare name: string;
  declare currency: number;
}
