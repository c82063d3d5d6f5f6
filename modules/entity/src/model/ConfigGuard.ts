import {
  type ConfigCrudEvent,
  ConfigEvents,
  type ConfigImportPlan,
  type Database,
  didYouMean,
  type KeyValueFactory,
  MortiseError,
  type PluginManager,
  type SubscribedEvents,
} from '@mortise/core';
import { type EntityFieldManager, FIELD_CONFIG } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { checkMachineName, type EntityTypeManager } from '../EntityTypeManager.ts';
import { FIELD_KEYS, type FieldDeclaration } from '../definitions/Field.ts';
import type { EntityQuery } from '../query/EntityQuery.ts';
import { run } from '../sql/statements.ts';

type Subject = Readonly<{
  type: EntityTypeDefinition;
  bundle: string;
  /** Set for a field in a config object of its own. */ field?: string;
}>;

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

/** Refuses config that declares a field wrongly, or that would leave stored content unreadable. */
export class ConfigGuard {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly constraints: PluginManager,
    private readonly database: Database,
    private readonly keyValue: KeyValueFactory,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [ConfigEvents.SAVE]: 'onSave', [ConfigEvents.DELETE]: 'onDelete' };
  }

  async onSave({ name, data = {} }: ConfigCrudEvent): Promise<void> {
    const subject = this.#subjectOf(name);
    if (!subject) return;
    checkMachineName('bundle', subject.bundle);
    const declared = (subject.field === undefined ? (data.fields ?? {}) : { [subject.field]: data }) as Record<
      string,
      FieldDeclaration | null
    >;
    for (const [fieldName, field] of Object.entries(declared)) {
      checkMachineName('field', fieldName);
      const problem =
        this.#checkDeclaration(subject.type, fieldName, field) ??
        (await this.#checkAgainstContent(subject, fieldName, field!));
      if (problem)
        throw new MortiseError({
          code: 'ENTITY_INVALID_FIELD',
          message: `Config "${name}": the field "${fieldName}" ${problem[0]}.`,
          hint: problem[1],
        });
    }
  }

  async onDelete({ name }: ConfigCrudEvent): Promise<void> {
    const count = await this.#contentOf(name)?.count();
    if (!count) return;
    throw new MortiseError({
      code: 'ENTITY_BUNDLE_IN_USE',
      message: `Config "${name}" cannot be deleted while there is content of that type (${count}).`,
      hint: 'Delete the content first.',
    });
  }

  /** An import may delete a bundle that has content, once it has said so and been allowed to. */
  async reviewImport(plan: ConfigImportPlan): Promise<void> {
    for (const { name, data, original } of plan.changes) {
      const content = data === undefined ? this.#contentOf(name) : undefined;
      const count = await content?.count();
      if (!content || !count) continue;
      const { type, bundle } = this.#subjectOf(name)!;
      const label = typeof original?.name === 'string' ? original.name : bundle;
      plan.deletes(`${count} ${count === 1 ? 'item' : 'items'} of the ${type.id} type "${label}"`, async () => {
        // One at a time, as the hooks of one may change or delete another.
        const storage = this.types.getStorage(type.id);
        for (const id of await content.execute()) await (await storage.load(id))?.delete();
      });
    }
  }

  /** Undefined unless the config declares a bundle. */
  #contentOf(name: string): EntityQuery | undefined {
    const subject = this.#subjectOf(name);
    if (!subject || subject.field !== undefined) return undefined;
    return this.types.getStorage(subject.type.id).getQuery().accessCheck(false).condition('bundle', subject.bundle);
  }

  #subjectOf(name: string): Subject | undefined {
    if (name.startsWith(FIELD_CONFIG)) {
      const [entityTypeId = '', bundle = '', ...field] = name.slice(FIELD_CONFIG.length).split('.');
      return this.types.hasDefinition(entityTypeId)
        ? { type: this.types.getDefinition(entityTypeId), bundle, field: field.join('.') }
        : undefined;
    }
    const type = [...this.types.getDefinitions().values()].find(
      ({ bundleConfig }) => bundleConfig !== undefined && name.startsWith(`${bundleConfig}.`),
    );
    return type && { type, bundle: name.slice(type.bundleConfig!.length + 1) };
  }

  #checkDeclaration(
    type: EntityTypeDefinition,
    name: string,
    field: FieldDeclaration | null,
  ): [problem: string, hint: string] | undefined {
    if (
      [...RESERVED, type.keys?.id, type.keys?.bundle].includes(name) ||
      this.fields.getBaseFields(type.id).has(name)
    ) {
      return [`has a name that every ${type.id} uses already`, 'Choose another name.'];
    }
    const stray = Object.keys(field ?? {}).find((key) => !FIELD_KEYS.includes(key));
    if (stray !== undefined)
      return [`has the unknown key "${stray}"`, `${didYouMean(stray, FIELD_KEYS)}There are: ${FIELD_KEYS.join(', ')}.`];
    const unknown = (what: string, id: unknown, known: ReadonlyMap<string, unknown>): [string, string] | undefined =>
      known.has(id as string)
        ? undefined
        : [
            `names no known ${what} (${JSON.stringify(id) ?? 'none is given'})`,
            `${didYouMean(String(id), known.keys())}There are: ${[...known.keys()].join(', ')}.`,
          ];
    return (
      unknown('type', field?.type, this.fields.getFieldTypes()) ??
      (field!.type === 'reference'
        ? unknown('target_type', field!.target_type, this.types.getDefinitions())
        : undefined) ??
      (field!.type === 'list' && Object.keys(field!.options ?? {}).length === 0
        ? ['is a list without options', 'Write options: { value: Label }.']
        : undefined) ??
      Object.keys(field!.constraints ?? {})
        .map((id) => unknown('constraint', id, this.constraints.getDefinitions()))
        .find(Boolean)
    );
  }

  /** The values of a removed field stay, so what it was is remembered for as long as they do. */
  async #checkAgainstContent(
    { type, bundle }: Subject,
    name: string,
    field: FieldDeclaration,
  ): Promise<[problem: string, hint: string] | undefined> {
    const wanted = signature(field);
    const twin = [...this.fields.getBundles(type.id).values()].find(
      ({ fields }) => fields.has(name) && signature(fields.get(name)!) !== wanted,
    );
    if (twin)
      return [
        `is a ${wanted} here, but a ${signature(twin.fields.get(name)!)} in "${twin.id}"`,
        'A name has one type in all bundles, so choose another.',
      ];

    const signatures = this.keyValue.get<string>('entity.fields');
    const known = await signatures.get(`${type.id}.${name}`);
    const hasValues = async (more = '', ...params: unknown[]): Promise<boolean> => {
      for (const table of ['entity_field', 'entity_digest']) {
        const text = `select 1 from ${table} f where f.entity_type = ? and f.field = ? ${more} limit 1`;
        if ((await run(this.database, text, [type.id, name, ...params])).rows.length > 0) return true;
      }
      return false;
    };
    const hint = 'Add a field with a new name, and copy the values with a script.';
    if (known !== undefined && known !== wanted && (await hasValues()))
      return [`holds values as a ${known}, and cannot become a ${wanted}`, hint];
    const several = 'and f.delta > 0 and f.id in (select id from entity where entity_type = ? and bundle = ?)';
    if (!field.multiple && (await hasValues(several, type.id, bundle)))
      return ['holds several values somewhere, and cannot be cut down to one', hint];
    if (known !== wanted) await signatures.set(`${type.id}.${name}`, wanted);
    return undefined;
  }
}

function signature({ type, target_type: target, case_sensitive: caseSensitive }: FieldDeclaration): string {
  return `${caseSensitive ? 'case-sensitive ' : ''}${type}${target === undefined ? '' : ` to ${target}`}`;
}
