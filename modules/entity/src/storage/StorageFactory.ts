import type { CacheTagCollector, CacheTagsInvalidator, Database, ModuleHandler, Time } from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Models } from '../model/Models.ts';
import type { QueryRunner } from '../query/QueryRunner.ts';
import type { Sequences } from '../sql/Sequences.ts';
import type { TypeStores } from '../TypeStores.ts';
import type { EntityValidator } from '../validation/EntityValidator.ts';
import type { Concurrency } from './Concurrency.ts';
import { EntityStorage } from './EntityStorage.ts';
import type { WriteParts } from './WriteContext.ts';

/** Makes the storage of an entity type. */
export class StorageFactory {
  readonly #parts: WriteParts;

  constructor(
    private readonly stores: TypeStores,
    models: Models,
    fields: EntityFieldManager,
    validator: EntityValidator,
    access: EntityAccess,
    runner: QueryRunner,
    concurrency: Concurrency,
    sequences: Sequences,
    database: Database,
    modules: ModuleHandler,
    invalidator: CacheTagsInvalidator,
    time: Time,
    private readonly collector: CacheTagCollector,
  ) {
    this.#parts = {
      database,
      models,
      fields,
      validator,
      access,
      runner,
      concurrency,
      sequences,
      modules,
      invalidator,
      time,
    };
  }

  create(entityTypeId: string): EntityStorage {
    return new EntityStorage(this.stores.of(entityTypeId), this.#parts, this.collector);
  }
}
