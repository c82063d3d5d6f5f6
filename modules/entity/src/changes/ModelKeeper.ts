import { isDeepStrictEqual } from 'node:util';
import {
  type ConfigCrudEvent,
  ConfigEvents,
  type Database,
  type Destructible,
  type LoggerFactory,
  MortiseError,
  SiteEvents,
  type Stamps,
  type SubscribedEvents,
} from '@mortise/core';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypes } from '../definitions/EntityType.ts';
import type { Field } from '../definitions/Field.ts';
import type { Model } from '../model/Model.ts';
import { MODEL_STAMP, type Models, type Reconciler } from '../model/Models.ts';
import { EVERY_BUNDLE, NO_MODEL, own, type StoredModel } from '../model/StoredModel.ts';
import type { Sequences } from '../sql/Sequences.ts';
import type { TypeStores } from '../TypeStores.ts';
import { checkBaseFields } from './checkBaseFields.ts';
import { declarationsIn, subjectOf } from './configSubject.ts';
import type { ModelChange, Obstacle } from './ModelChange.ts';
import type { ModelReview } from './ModelReview.ts';
import type { Reindexer } from './Reindexer.ts';

/** What one transaction has done to a type's config. */
type Edits = { earlier: Map<string, Field>; obstacles: readonly Obstacle[] };

/** No entity type can have this name. */
const SLOT_SEQUENCE = '#slot';
const REPORT_EVERY_MS = 2000;

/** Keeps each type's stored model in line with its code, at each start, and with its config, in the same transaction. */
export class ModelKeeper implements Reconciler, Destructible {
  readonly #edits = new WeakMap<object, Map<string, Edits>>();
  #unwatch: (() => void) | undefined;

  constructor(
    private readonly types: EntityTypes,
    private readonly fields: EntityFieldManager,
    private readonly stores: TypeStores,
    private readonly models: Models,
    private readonly review: ModelReview,
    private readonly reindexer: Reindexer,
    private readonly sequences: Sequences,
    private readonly database: Database,
    private readonly stamps: Stamps,
    private readonly loggers: LoggerFactory,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    // Before others ask their questions of the index, and after the config has been checked.
    return {
      [SiteEvents.READY]: ['onReady', 1000],
      [ConfigEvents.SAVE]: ['onConfigChange', -10],
      [ConfigEvents.DELETE]: ['onConfigChange', -10],
    };
  }

  async onReady(): Promise<void> {
    checkBaseFields(this.types, this.fields.getFieldTypes());
    await this.models.loadAll();
    for (const id of this.types.getDefinitions().keys()) {
      const model = await this.models.get(id);
      const change = await this.review.compare(model, this.fields.getBundles(id));
      if (this.#differs(model, change)) await this.reconcile(id);
    }
    this.#unwatch ??= this.stamps.watch(MODEL_STAMP, () => this.reindexer.resumeInBackground());
    this.database.afterCommit(() => this.reindexer.resumeInBackground());
  }

  /** An import changes one object after another, so the model follows when it is next needed, or at the end. */
  async onConfigChange({ name, original }: ConfigCrudEvent): Promise<void> {
    const subject = subjectOf(this.types, name);
    if (!subject) return;
    const [{ id }, transaction] = [subject.type, this.database.currentTransaction()!];
    const all = this.#edits.get(transaction) ?? new Map<string, Edits>();
    const edits = all.get(id) ?? { earlier: new Map<string, Field>(), obstacles: [] };
    this.#edits.set(transaction, all.set(id, edits));
    for (const [field, declared] of Object.entries(declarationsIn(subject, original))) {
      const key = `${subject.bundle}.${field}`;
      if (declared && !edits.earlier.has(key)) edits.earlier.set(key, { ...declared, name: field, label: field });
    }
    this.models.markOutdated(id);
    await this.database.beforeCommit(async () => {
      await this.models.get(id);
      MortiseError.throwIfAny(edits.obstacles.map((obstacle) => toProblem(id, obstacle)));
    });
  }

  reconcile(entityTypeId: string): Promise<void> {
    return this.database.transaction(async () => {
      const model = await this.models.read(entityTypeId);
      const edits = this.#edits.get(this.database.currentTransaction()!)?.get(entityTypeId);
      const change = await this.review.compare(model, this.fields.getBundles(entityTypeId), (bundle, name) =>
        edits?.earlier.get(`${bundle}.${name}`),
      );
      // Config is refused when its transaction ends. Code cannot be, as the site has to start: its values stay as they are.
      const refused = edits ? change.obstacles.filter(({ bundle }) => bundle !== EVERY_BUNDLE) : [];
      if (edits) edits.obstacles = refused;
      if (refused.length > 0 || !this.#differs(model, change)) return void this.models.adopt(model);
      for (const obstacle of change.obstacles)
        this.loggers
          .get('entity')
          .warning('@problem Its values stay as they are.', { problem: toProblem(entityTypeId, obstacle).message });

      const stored = await this.#toStored(model, change);
      await this.models.store(model, stored);
      if (!stored.backlog) return;
      if (model.version === 0) await this.#fillFirst(entityTypeId);
      else await this.reindexer.step(entityTypeId);
    });
  }

  /** Deletes all that a type has stored, without hooks. Its ids stay used, so that no old reference meets a stranger. */
  async purge(entityTypeId: string): Promise<void> {
    await this.stores.of(entityTypeId).backend.purge();
    for (const table of ['entity_revision', 'entity_draft', 'entity_reference'])
      await this.database.query(`delete from ${table} where entity_type = ?`, [entityTypeId]);
    const model = await this.models.read(entityTypeId);
    await this.models.store(model, { ...model.stored, backlog: undefined });
  }

  destruct(): void {
    this.#unwatch?.();
  }

  #differs({ entityTypeId, version, stored }: Model, { bundles }: ModelChange): boolean {
    return (
      version === 0 || stored.storage !== this.#storageOf(entityTypeId) || !isDeepStrictEqual(bundles, stored.bundles)
    );
  }

  async #toStored(model: Model, change: ModelChange): Promise<StoredModel> {
    const { entityTypeId, version, stored } = model;
    const storage = this.#storageOf(entityTypeId);
    const bundles = { ...change.bundles };
    if (version === 0 || storage !== stored.storage) {
      const inSql = await this.review.contentOf(model).bundles();
      if (storage !== NO_MODEL.storage && inSql.length > 0) throw cannotMove(entityTypeId, storage);
      // Content outlives its bundle's config.
      for (const id of inSql) if (!own(bundles, id)) bundles[id] = { fields: {} };
    }
    const paths = new Set(
      Object.values(bundles).flatMap(({ fields }) =>
        Object.values(fields).flatMap((field) => (field.removed ? [] : (field.paths ?? []))),
      ),
    );
    const slots: Record<string, number> = {};
    for (const path of paths) slots[path] = own(stored.slots, path) ?? (await this.sequences.next(SLOT_SEQUENCE));

    const outdated = [...new Set([...(stored.backlog?.paths ?? []), ...change.outdatedPaths])];
    const backlog = {
      paths: outdated.filter((path) => paths.has(path)),
      retired: [
        ...(stored.backlog?.retired ?? []),
        ...outdated.flatMap((path) => (paths.has(path) ? [] : (own(stored.slots, path) ?? []))),
      ],
      references: change.outdatesReferences || stored.backlog?.references === true,
    };
    const hasWork = backlog.paths.length + backlog.retired.length > 0 || backlog.references;
    return {
      storage,
      bundles,
      slots,
      conversions: [...stored.conversions, ...change.conversions],
      backlog: hasWork ? backlog : undefined,
    };
  }

  /** Content from before this index. Nothing could be found quickly without it, so it is waited for. */
  async #fillFirst(entityTypeId: string): Promise<void> {
    let reported = performance.now();
    await this.reindexer.finish(entityTypeId, async () => {
      if (performance.now() - reported < REPORT_EVERY_MS) return;
      reported = performance.now();
      const percent = Math.floor((await this.reindexer.progressOf(entityTypeId)) * 100);
      this.loggers.get('entity').notice('Indexing the @type entities: @percent%', { type: entityTypeId, percent });
    });
    // Until autovacuum has looked, PostgreSQL would plan for empty tables.
    if (this.database.system === 'postgres') await this.database.query('analyze entity_index, entity_reference');
  }

  #storageOf(entityTypeId: string): string {
    return this.types.getDefinition(entityTypeId).storage ?? NO_MODEL.storage;
  }
}

function toProblem(
  entityTypeId: string,
  { bundle, field, problem, hint }: Obstacle,
): Readonly<{ code: string; message: string; hint: string }> {
  const owner = bundle === EVERY_BUNDLE ? `the entity type ${entityTypeId}` : `the ${entityTypeId} bundle "${bundle}"`;
  return {
    code: 'ENTITY_INVALID_FIELD',
    message: `In ${owner}, ${field === undefined ? 'the bundle' : `the field "${field}"`} ${problem}.`,
    hint,
  };
}

function cannotMove(entityTypeId: string, storage: string): MortiseError {
  return new MortiseError({
    code: 'ENTITY_STORAGE_CHANGED',
    message: `The entity type ${entityTypeId} names the storage "${storage}", but has entities in the database.`,
    hint: 'Put its storage back, and copy the entities to a new type that has the other one.',
  });
}
