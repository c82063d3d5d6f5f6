import { Entity, type EntityTypeDefinition } from '@mortise/module-entity';

/** A currency, identified by its ISO 4217 code. */
export class Currency extends Entity {
  static definition: EntityTypeDefinition = {
    id: 'currency',
    label: 'Currency',
    keys: { label: 'code' },
    adminPermission: 'administer products',
    viewPermission: 'access content',
    fields: {
      code: {
        type: 'string',
        required: true,
        unique: true,
        constraints: {
          Regex: { pattern: '^[A-Z]{3}$', message: 'A currency code is three capital letters, such as EUR.' },
        },
      },
      name: { type: 'string', required: true },
      fraction_digits: { type: 'integer', required: true, default: 2, constraints: { Range: { min: 0, max: 4 } } },
    },
  };

  declare code: string;
  declare name: string;
  declare fraction_digits: number;
}
