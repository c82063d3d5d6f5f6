import type { Database } from '@mortise/core';
import type { EntityFieldManager } from '../../definitions/EntityFieldManager.ts';
import type { EntityTypes } from '../../definitions/EntityType.ts';
import type { Models } from '../../model/Models.ts';
import { SqlBackend } from '../../sql/SqlBackend.ts';

/** Keeps entities in the site's database, with an index. It is the default. */
export class DatabaseBackend extends SqlBackend {
  static definition = { id: 'sql' };
  static inject = ['entity_type.manager', 'database', 'entity_field.manager', 'entity.models'];

  constructor(
    types: EntityTypes,
    database: Database,
    fields: EntityFieldManager,
    models: Models,
    { entityTypeId }: Readonly<{ entityTypeId: string }>,
  ) {
    super(types.getDefinition(entityTypeId), database, fields, models);
  }
}
