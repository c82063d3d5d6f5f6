import {
  type ConfigChange,
  type ConfigCrudEvent,
  ConfigEvents,
  type ConfigImportPlan,
  MortiseError,
  type PluginManager,
  SiteEvents,
  type SubscribedEvents,
} from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import { type EntityFieldManager, FIELD_CONFIG } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { type Field, type FieldDeclaration, itemsOf } from '../definitions/Field.ts';
import { checkMachineName, type EntityTypeManager } from '../EntityTypeManager.ts';
import type { Models } from '../model/Models.ts';
import { EVERY_BUNDLE } from '../model/StoredModel.ts';
import { checkDeclaration, type Mistake } from './checkDeclaration.ts';
import { bundlesAfter, type ConfigSubject, declarationsIn, subjectOf } from './configSubject.ts';
import type { Content, StoredValues } from './Content.ts';
import type { ModelReview } from './ModelReview.ts';

const RESERVED = [
  'id',
  'uuid',
  'bundle',
  'langcode',
  'revision',
  'type',
  'links',
  'relationships',
  'form_id',
  'form_token',
  'op',
  'revision_log',
];

/** Refuses config that declares a field wrongly, and says before an import what it would do to stored content. */
export class ConfigGuard {
  #isReady = false;

  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly constraints: PluginManager,
    private readonly models: Models,
    private readonly review: ModelReview,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [ConfigEvents.SAVE]: 'onSave', [ConfigEvents.DELETE]: 'onDelete', [SiteEvents.READY]: 'onReady' };
  }

  onReady(): void {
    this.#isReady = true;
  }

  onSave({ name, data, original }: ConfigCrudEvent): void {
    const subject = subjectOf(this.types, name);
    if (!subject) return;
    checkMachineName('bundle', subject.bundle);
    for (const [fieldName, field] of Object.entries(declarationsIn(subject, data))) {
      checkMachineName('field', fieldName);
      // What is installed with a build, such as a module's default config, may be older than the rule on names.
      const isAdded =
        (this.#isReady || original !== undefined) && !Object.hasOwn(declarationsIn(subject, original), fieldName);
      const mistake = this.#checkName(subject.type, fieldName, isAdded) ?? this.#checkDeclaration(field);
      if (mistake)
        throw new MortiseError({
          code: 'ENTITY_INVALID_FIELD',
          message: `Config "${name}": the field "${fieldName}" ${mistake[0]}.`,
          hint: mistake[1],
        });
    }
  }

  async onDelete({ name }: ConfigCrudEvent): Promise<void> {
    const subject = subjectOf(this.types, name);
    const count =
      subject && subject.field === undefined ? await (await this.#contentOf(subject.type)).count(subject.bundle) : 0;
    if (count === 0) return;
    throw new MortiseError({
      code: 'ENTITY_BUNDLE_IN_USE',
      message: `Config "${name}" cannot be deleted while there is content of that type (${count}).`,
      hint: 'Delete the content first.',
    });
  }

  /** An import may delete content, once it has said so and been allowed to. It may not lose any in a conversion. */
  async reviewImport(plan: ConfigImportPlan): Promise<void> {
    const touched = new Set<EntityTypeDefinition>();
    for (const change of plan.changes) {
      const subject = subjectOf(this.types, change.name);
      if (!subject) continue;
      touched.add(subject.type);
      await this.#reviewNames(plan, subject, change);
      if (change.data === undefined && subject.field === undefined) await this.#reviewDeletion(plan, subject, change);
      else await this.#reviewOptions(plan, subject, change);
    }
    for (const type of touched) {
      const before = this.fields.getBundles(type.id);
      const earlier = (bundle: string, name: string): Field | undefined => before.get(bundle)?.fields.get(name);
      const { obstacles } = await this.review.compare(
        await this.models.read(type.id),
        bundlesAfter(this.fields, type, plan.changes),
        earlier,
      );
      for (const { bundle, field, problem, hint } of obstacles.filter((each) => each.bundle !== EVERY_BUNDLE)) {
        const ownConfig = `${FIELD_CONFIG}${type.id}.${bundle}.${field}`;
        const isOwn = type.bundleConfig === undefined || plan.changes.some(({ name }) => name === ownConfig);
        const [name, key] = isOwn
          ? [ownConfig, '']
          : [`${type.bundleConfig}.${bundle}`, field === undefined ? 'translatable' : `fields.${field}`];
        plan.refuse(name, key, `The ${field === undefined ? 'bundle' : 'field'} ${problem}. ${hint}`);
      }
    }
  }

  /** The first import of a site may bring config that is older than the rule on names. */
  async #reviewNames(plan: ConfigImportPlan, subject: ConfigSubject, { name, data }: ConfigChange): Promise<void> {
    const { type, bundle, field: own } = subject;
    if ((await this.models.read(type.id)).version === 0) return;
    for (const field of Object.keys(declarationsIn(subject, data))) {
      const isAdded = !this.fields.getFieldsOf(type.id, bundle).has(field);
      const mistake = isAdded ? this.#checkName(type, field, true) : undefined;
      if (mistake)
        plan.refuse(name, own === undefined ? `fields.${field}` : '', `The field ${mistake[0]}. ${mistake[1]}`);
    }
  }

  async #reviewDeletion(
    plan: ConfigImportPlan,
    { type, bundle }: ConfigSubject,
    { original }: ConfigChange,
  ): Promise<void> {
    const content = await this.#contentOf(type);
    const count = await content.count(bundle);
    if (count === 0) return;
    const label = typeof original?.name === 'string' ? original.name : bundle;
    plan.deletes(`${count} ${count === 1 ? 'item' : 'items'} of the ${type.id} type "${label}"`, async () => {
      // Each is loaded anew, as the hooks of one may change or delete another.
      for await (const { id } of content.entitiesOf(bundle))
        await (await this.types.getStorage(type.id).loadLatest(id))?.delete();
    });
  }

  async #reviewOptions(
    plan: ConfigImportPlan,
    subject: ConfigSubject,
    { data, original }: ConfigChange,
  ): Promise<void> {
    const before = declarationsIn(subject, original);
    for (const [newName, field] of Object.entries(declarationsIn(subject, data))) {
      const name = Object.hasOwn(before, newName) ? newName : (field?.renamed_from ?? newName);
      if (field?.type !== 'list' || before[name]?.type !== 'list') continue;
      for (const option of Object.keys(before[name]!.options ?? {}).filter(
        (each) => !Object.hasOwn(field.options ?? {}, each),
      )) {
        const content = await this.#contentOf(subject.type);
        const uses = ({ live, drafts }: StoredValues): boolean =>
          [...live, ...drafts].some(({ values }) => itemsOf(values[name]).includes(option));
        const count = await content.count(subject.bundle, uses);
        if (count === 0) continue;
        const what = `${count} ${count === 1 ? 'item' : 'items'} of the ${subject.type.id} type "${subject.bundle}"`;
        plan.deletes(`the value "${option}" of the field "${name}" in ${what}`, async () => {
          for await (const entity of content.entitiesOf(subject.bundle))
            if (uses(entity)) await this.#removeOption(subject.type, entity, name, option);
        });
      }
    }
  }

  /** A required field keeps it if that is its only value, until an editor chooses another. */
  async #removeOption(
    type: EntityTypeDefinition,
    { id, live, drafts }: StoredValues,
    name: string,
    option: string,
  ): Promise<void> {
    const storage = this.types.getStorage(type.id);
    const remove = (entity: Entity | undefined): Entity | undefined => {
      const [field, items] = [entity?.getFields().get(name), itemsOf(entity?.get(name))];
      const kept = items.filter((item) => item !== option);
      if (kept.length === items.length || (field!.required && kept.length === 0)) return undefined;
      return entity!.set(name, field!.multiple ? kept : null);
    };
    for (const { row } of live) await remove((await storage.load(id))?.getTranslation(row.langcode))?.save();
    for (const { row } of drafts) {
      const draft = remove(await storage.loadLatest(id, row.langcode));
      if (draft) await storage.rebaseDraft(draft);
    }
  }

  async #contentOf({ id }: EntityTypeDefinition): Promise<Content> {
    return this.review.contentOf(await this.models.read(id));
  }

  #checkName(type: EntityTypeDefinition, name: string, isAdded: boolean): Mistake | undefined {
    if ([...RESERVED, type.keys?.id, type.keys?.bundle].includes(name) || this.fields.getBaseFields(type.id).has(name))
      return [`has a name that every ${type.id} uses already`, 'Choose another name.'];
    const { prototype } = this.types.getDefinition(type.id).class as unknown as typeof Entity;
    return isAdded && (name === 'then' || name in prototype)
      ? [`would be hidden by what entities have under that name`, `Choose another name, such as field_${name}.`]
      : undefined;
  }

  #checkDeclaration(field: FieldDeclaration | null): Mistake | undefined {
    const [fieldTypes, entityTypes] = [this.fields.getFieldTypes(), this.types.getDefinitions()];
    return checkDeclaration(field, { fieldTypes, entityTypes, constraints: this.constraints.getDefinitions() });
  }
}
