import type { Database, KeyValueFactory } from '@mortise/core';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Bundle } from '../definitions/EntityType.ts';
import type { Field } from '../definitions/Field.ts';
import type { Model } from '../model/Model.ts';
import { EVERY_BUNDLE, type KnownField } from '../model/StoredModel.ts';
import type { TypeStores } from '../TypeStores.ts';
import type { EntityValidator } from '../validation/EntityValidator.ts';
import { Content } from './Content.ts';
import { describeBundles, describeType } from './describeFields.ts';
import { ModelChange } from './ModelChange.ts';

/** Gives what a field was declared as before the config that is being changed. */
export type Earlier = (bundle: string, name: string) => Field | undefined;

/** Compares a stored model with a set of bundles. */
export class ModelReview {
  constructor(
    private readonly fields: EntityFieldManager,
    private readonly stores: TypeStores,
    private readonly validator: EntityValidator,
    private readonly database: Database,
    private readonly keyValue: KeyValueFactory,
  ) {}

  contentOf(model: Model): Content {
    return new Content(this.database, this.stores.of(model.entityTypeId), model);
  }

  async compare(model: Model, bundles: ReadonlyMap<string, Bundle>, earlier?: Earlier): Promise<ModelChange> {
    const { type } = this.stores.of(model.entityTypeId);
    const recall = async (bundle: string, name: string): Promise<KnownField | undefined> =>
      bundle === EVERY_BUNDLE
        ? undefined
        : (earlier?.(bundle, name) ?? this.#recallType(type.id, name, bundles.get(bundle)?.fields.get(name)));
    const change = new ModelChange(this.fields, this.validator, this.contentOf(model), model.stored, recall);
    await change.workOut(describeBundles(this.fields, type, bundles));

    const first = new Map<string, readonly [Bundle, Field]>();
    for (const bundle of bundles.values()) {
      for (const field of bundle.fields.values()) {
        const [other, twin] = first.get(field.name) ?? [bundle, field];
        first.set(field.name, [other, twin]);
        if (describeType(twin) === describeType(field)) continue;
        const problem = `has the type "${describeType(field)}" here, but "${describeType(twin)}" in "${other.id}"`;
        change.obstacles.push({
          bundle: bundle.id,
          field: field.name,
          problem,
          hint: 'Choose another name, or change it in all bundles in one import: a name has one type throughout.',
        });
      }
    }
    return change;
  }

  /** Format 1 kept only the type of each name, also for a field that had been removed. */
  async #recallType(entityTypeId: string, name: string, now: Field | undefined): Promise<KnownField | undefined> {
    const signature = await this.keyValue.get<string>('entity.fields').get(`${entityTypeId}.${name}`);
    const [, type, target] = /^(?:case-sensitive )?(\S+)(?: to (\S+))?$/.exec(signature ?? '') ?? [];
    if (type === undefined) return undefined;
    return {
      name,
      label: name,
      type,
      multiple: now?.multiple ?? false,
      ...(target !== undefined && { target_type: target }),
    };
  }
}
