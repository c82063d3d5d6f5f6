import type { ConfigData, ConfigFactory, ModuleHandler, PluginManager } from '@mortise/core';
import type { Bundle, EntityTypeDefinition, EntityTypes } from './EntityType.ts';
import type { FieldType, FieldTypeDefinition } from './FieldType.ts';
import { type Field, type FieldDeclaration, isEmpty, itemsOf } from './Field.ts';

type Declarations = Record<string, FieldDeclaration>;
type BundleConfig = Readonly<{ name?: string; description?: string; fields?: Declarations | null }>;

export const FIELD_CONFIG = 'entity.field.';

/** Knows the bundles of each entity type and their fields, as config has them at the moment. */
export class EntityFieldManager {
  readonly #bundles = new Map<string, () => ReadonlyMap<string, Bundle>>();
  readonly #baseBundles = new Map<string, Bundle>();
  readonly #fieldTypes = new Map<string, FieldType>();

  constructor(
    private readonly types: EntityTypes,
    private readonly plugins: PluginManager<FieldType, FieldTypeDefinition>,
    private readonly config: ConfigFactory,
    private readonly modules: ModuleHandler,
  ) {}

  getBundles(entityTypeId: string): ReadonlyMap<string, Bundle> {
    let current = this.#bundles.get(entityTypeId);
    if (!current) {
      const type = this.types.getDefinition(entityTypeId);
      this.#bundles.set(entityTypeId, (current = this.config.derive(() => this.#readBundles(type))));
    }
    return current();
  }

  /** The fields that every bundle has. */
  getBaseFields(entityTypeId: string): ReadonlyMap<string, Field> {
    let base = this.#baseBundles.get(entityTypeId);
    if (!base) {
      const type = this.types.getDefinition(entityTypeId);
      const declared = { ...type.fields };
      this.modules.alterSync('entityBaseField', declared, type);
      this.#baseBundles.set(entityTypeId, (base = this.#toBundle(type, type.id, {}, declared)));
    }
    return base.fields;
  }

  /** From any bundle that has it. A name has one type throughout an entity type. */
  findField(entityTypeId: string, name: string): Field | undefined {
    for (const { fields } of this.getBundles(entityTypeId).values()) if (fields.has(name)) return fields.get(name);
    return this.getBaseFields(entityTypeId).get(name);
  }

  getFieldType({ type }: FieldDeclaration): FieldType {
    let plugin = this.#fieldTypes.get(type);
    if (!plugin) this.#fieldTypes.set(type, (plugin = this.plugins.createInstance(type)));
    return plugin;
  }

  /** @internal */
  getFieldTypes(): ReadonlyMap<string, unknown> {
    return this.plugins.getDefinitions();
  }

  /** @internal Whether any bundle has it as internal. A name is indexed in one way throughout an entity type. */
  isInternal(entityTypeId: string, name: string): boolean {
    for (const { fields } of this.getBundles(entityTypeId).values()) if (fields.get(name)?.internal) return true;
    return this.getBaseFields(entityTypeId).get(name)?.internal ?? false;
  }

  /** @internal */
  isIndexedAsNumber({ type }: FieldDeclaration): boolean {
    return this.plugins.getDefinition(type).index === 'number';
  }

  /** @internal */
  normalize(value: unknown, field: Field): unknown {
    const type = this.getFieldType(field);
    const one = (item: unknown): unknown =>
      isEmpty(item) ? null : type.normalize ? type.normalize(item, field) : item;
    return field.multiple ? itemsOf(value).map(one) : one(value);
  }

  #readBundles(type: EntityTypeDefinition): Map<string, Bundle> {
    const under = (prefix: string): [string, ConfigData][] =>
      this.config.listAll(prefix).map((name) => [name.slice(prefix.length), this.config.get(name).get()]);
    const declared: [string, BundleConfig][] =
      type.bundleConfig === undefined ? [[type.id, { name: type.label }]] : under(`${type.bundleConfig}.`);
    const base = Object.fromEntries(this.getBaseFields(type.id));
    return new Map(
      declared.map(([id, own]) => {
        const added = Object.fromEntries(under(`${FIELD_CONFIG}${type.id}.${id}.`)) as unknown as Declarations;
        return [id, this.#toBundle(type, id, own, { ...base, ...own.fields, ...added })];
      }),
    );
  }

  #toBundle(type: EntityTypeDefinition, id: string, own: BundleConfig, declared: Declarations): Bundle {
    const fields = Object.entries(declared)
      // A field whose type or target went with a disabled module waits, with its values, for that to come back.
      .filter(
        ([, field]) =>
          this.plugins.hasDefinition(field.type) &&
          (field.target_type === undefined || this.types.hasDefinition(field.target_type)),
      )
      .map(([name, field]): Field => ({ ...field, name, label: field.label ?? toLabel(name) }))
      .toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0));
    return {
      id,
      entityTypeId: type.id,
      label: own.name ?? toLabel(id),
      description: own.description ?? '',
      fields: new Map(fields.map((field) => [field.name, field])),
    };
  }
}

function toLabel(name: string): string {
  const words = name.replace(/^field_/, '').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
