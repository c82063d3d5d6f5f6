import type { Database, Destructible, MaybePromise, Stamps } from '@mortise/core';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { Model } from './Model.ts';
import { NO_MODEL, type StoredModel } from './StoredModel.ts';

/** Brings a type's stored model in line with its config and code. */
export interface Reconciler {
  reconcile(entityTypeId: string): Promise<void>;
}

type Row = Readonly<{ entity_type: string; version: number; data: string }>;

/** What a transaction that changes the model sees, until it ends. */
type Uncommitted = Readonly<{ models: Map<string, Model>; outdated: Set<string> }>;

export const MODEL_STAMP = 'entity_model';

/** The stored model of each entity type, in the database and in memory. */
export class Models implements Destructible {
  readonly #uncommitted = new WeakMap<object, Uncommitted>();
  readonly #committed = new Map<string, Model>();
  readonly #unwatch: () => void;

  constructor(
    private readonly database: Database,
    private readonly stamps: Stamps,
    private readonly fields: EntityFieldManager,
    private readonly getReconciler: () => Reconciler,
  ) {
    this.#unwatch = stamps.watch(MODEL_STAMP, () => this.loadAll());
  }

  /** Undefined if finding out takes a query. */
  peek(entityTypeId: string): Model | undefined {
    const local = this.#local();
    if (local?.outdated.has(entityTypeId)) return undefined;
    return local?.models.get(entityTypeId) ?? this.#committed.get(entityTypeId);
  }

  get(entityTypeId: string): MaybePromise<Model> {
    return this.peek(entityTypeId) ?? this.#find(entityTypeId);
  }

  /** From the database, as the caller's transaction sees it. */
  async read(entityTypeId: string): Promise<Model> {
    const text = 'select entity_type, version, data from entity_model where entity_type = ?';
    const [row] = (await this.database.query<Row>(text, [entityTypeId])).rows;
    const known = this.#local()?.models.get(entityTypeId) ?? this.#committed.get(entityTypeId);
    return known?.version === (row?.version ?? 0) ? known : this.#toModel(entityTypeId, row);
  }

  /** Reads all of them with one query. */
  async loadAll(): Promise<void> {
    const { rows } = await this.database.query<Row>('select entity_type, version, data from entity_model');
    for (const row of rows) {
      const known = this.#local()?.models.get(row.entity_type) ?? this.#committed.get(row.entity_type);
      if (row.version > (known?.version ?? 0)) this.adopt(this.#toModel(row.entity_type, row));
    }
  }

  /** Needs a transaction that runs alone. Any backlog starts from the first entity again. */
  async store({ entityTypeId, version }: Model, stored: StoredModel): Promise<Model> {
    const text =
      version === 0
        ? 'insert into entity_model (version, data, reindexed, entity_type) values (?, ?, 0, ?)'
        : 'update entity_model set version = ?, data = ?, reindexed = 0 where entity_type = ?';
    await this.database.query(text, [version + 1, JSON.stringify(stored), entityTypeId]);
    await this.stamps.bump(MODEL_STAMP);
    return this.adopt(new Model(this.fields, entityTypeId, version + 1, stored));
  }

  /** Uses it from now on. Others do once the caller's transaction has committed. */
  adopt(model: Model): Model {
    const { entityTypeId, version } = model;
    const publish = (): void => {
      if (version >= (this.#committed.get(entityTypeId)?.version ?? 0)) this.#committed.set(entityTypeId, model);
    };
    if (!this.database.currentTransaction()) return (publish(), model);
    const { models } = this.#ownLocal();
    const before = models.get(entityTypeId);
    models.set(entityTypeId, model);
    this.database.afterRollback(() => void (before ? models.set(entityTypeId, before) : models.delete(entityTypeId)));
    this.database.afterCommit(publish);
    return model;
  }

  /** The caller's transaction has changed the type's config. The model follows when it is next needed. */
  markOutdated(entityTypeId: string): void {
    this.#ownLocal().outdated.add(entityTypeId);
  }

  reconcile(entityTypeId: string): Promise<void> {
    return this.getReconciler().reconcile(entityTypeId);
  }

  destruct(): void {
    this.#unwatch();
  }

  async #find(entityTypeId: string): Promise<Model> {
    const outdated = this.#local()?.outdated;
    if (outdated?.delete(entityTypeId)) {
      this.database.afterRollback(() => void outdated.add(entityTypeId));
      await this.reconcile(entityTypeId).catch((error: unknown) => {
        outdated.add(entityTypeId);
        throw error;
      });
    }
    return this.peek(entityTypeId) ?? this.adopt(await this.read(entityTypeId));
  }

  #toModel(entityTypeId: string, row: Row | undefined): Model {
    return new Model(
      this.fields,
      entityTypeId,
      row?.version ?? 0,
      row ? (JSON.parse(row.data) as StoredModel) : NO_MODEL,
    );
  }

  #local(): Uncommitted | undefined {
    const transaction = this.database.currentTransaction();
    return transaction && this.#uncommitted.get(transaction);
  }

  #ownLocal(): Uncommitted {
    const local = this.#local() ?? { models: new Map(), outdated: new Set() };
    this.#uncommitted.set(this.database.currentTransaction()!, local);
    return local;
  }
}
