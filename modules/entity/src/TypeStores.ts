import type { Container, Database, MaybePromise, PluginDefinition, PluginManager } from '@mortise/core';
import type { Subject } from './criteria/Criterion.ts';
import type { EntityBackend, EntityRow } from './definitions/EntityBackend.ts';
import type { EntityFieldManager } from './definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition, EntityTypes } from './definitions/EntityType.ts';
import type { Values } from './definitions/Field.ts';
import { EntityFactory } from './model/EntityFactory.ts';
import type { Model } from './model/Model.ts';
import type { Models } from './model/Models.ts';
import { DraftTable } from './sql/DraftTable.ts';
import { ReferenceTable } from './sql/ReferenceTable.ts';
import { RevisionTable } from './sql/RevisionTable.ts';
import { SqlBackend } from './sql/SqlBackend.ts';

/** The places where the entities of one type are kept. */
export type TypeStore = Readonly<{
  type: PluginDefinition<EntityTypeDefinition>;
  backend: EntityBackend;
  /** The backend again, if it is the one that has an index. */
  sql: SqlBackend | undefined;
  drafts: DraftTable;
  revisions: RevisionTable;
  references: ReferenceTable;
  factory: EntityFactory;
  model(): MaybePromise<Model>;
}>;

/** Gives the store of each entity type. */
export class TypeStores {
  readonly #stores = new Map<string, TypeStore>();

  /** The container is for the entities, whose methods reach services through it. */
  constructor(
    private readonly types: EntityTypes,
    private readonly fields: EntityFieldManager,
    private readonly backends: PluginManager<EntityBackend>,
    private readonly models: Models,
    private readonly database: Database,
    private readonly container: Container,
  ) {}

  of(entityTypeId: string): TypeStore {
    let store = this.#stores.get(entityTypeId);
    if (!store) {
      const type = this.types.getDefinition(entityTypeId);
      const backend = this.backends.createInstance(type.storage ?? 'sql', { entityTypeId });
      store = {
        type,
        backend,
        sql: backend instanceof SqlBackend && backend.write === SqlBackend.prototype.write ? backend : undefined,
        drafts: new DraftTable(entityTypeId, this.database),
        revisions: new RevisionTable(entityTypeId, this.database),
        references: new ReferenceTable(entityTypeId, type.revisions ?? false),
        factory: new EntityFactory(type, this.fields, this.container),
        model: () => this.models.get(entityTypeId),
      };
      this.#stores.set(entityTypeId, store);
    }
    return store;
  }

  /** Every language of one entity, for an Evaluator. */
  readonly loadSubjects = async (entityTypeId: string, id: number): Promise<readonly Subject[]> => {
    const store = this.of(entityTypeId);
    return toSubjects(await store.model(), await store.backend.read([id]));
  };
}

/** Takes the rows of one entity. Their values are read when they are first asked for. */
export function toSubjects(model: Model, rows: readonly EntityRow[]): readonly Subject[] {
  const languages = rows.map((row): Subject => {
    let values: Values | undefined;
    return {
      entityTypeId: model.entityTypeId,
      row,
      rows,
      get values() {
        return (values ??= model.decode(row.bundle, row.data));
      },
      get languages() {
        return languages;
      },
    };
  });
  return languages;
}
