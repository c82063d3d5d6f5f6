import type { EntityTypeDefinition } from '@mortise/module-entity';
import { UserForm } from '../../UserForm.ts';
import { UserAccess } from '../../UserAccess.ts';
import { UserBase } from '../../UserBase.ts';

const NAME = {
  pattern: '^[^\\s\\p{C}](?:[^\\p{C}]*[^\\s\\p{C}])?$',
  message: 'A name cannot start or end with a space, or hold invisible characters.',
};

/** An account that can log in, with its roles. */
export class User extends UserBase {
  static definition: EntityTypeDefinition = {
    id: 'user',
    label: 'Account',
    keys: { id: 'uid', label: 'name', published: 'status', created: 'created', changed: 'changed' },
    adminPermission: 'administer users',
    viewPermission: 'access user profiles',
    access: UserAccess,
    forms: { default: UserForm },
    fields: {
      name: {
        type: 'string',
        label: 'Username',
        required: true,
        unique: true,
        max_length: 60,
        weight: -50,
        constraints: { Regex: NAME },
      },
      mail: {
        type: 'string',
        label: 'E-mail address',
        unique: true,
        max_length: 254,
        weight: -40,
        form: false,
        constraints: { Email: {} },
      },
      pass: { type: 'string', label: 'Password', internal: true, form: false, case_sensitive: true },
      roles: {
        type: 'string',
        label: 'Roles',
        multiple: true,
        form: false,
        display: false,
        case_sensitive: true,
        constraints: { ValidRole: {} },
      },
      status: {
        type: 'boolean',
        label: 'Active',
        description: 'An account that is not active cannot log in.',
        required: true,
        default: true,
        weight: -10,
      },
      created: { type: 'datetime', label: 'Created', form: false },
      changed: { type: 'datetime', label: 'Changed' },
    },
  };
}
