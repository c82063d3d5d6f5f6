import type { ConfigData, ConfigFactory, ModuleHandler, PluginDefinition, PluginManager } from '@mortise/core';
import type { Bundle, EntityTypeDefinition, EntityTypes } from './EntityType.ts';
import type { EntityReference, FieldType, FieldTypeDefinition } from './FieldType.ts';
import { type Field, type FieldDeclaration, isEmpty, itemsOf, targetTypesOf } from './Field.ts';

type Declarations = Record<string, FieldDeclaration>;
type BundleConfig = Readonly<{
  name?: string;
  description?: string;
  translatable?: boolean;
  fields?: Declarations | null;
}>;

export const FIELD_CONFIG = 'entity.field.';

/** Knows the bundles of each entity type and their fields, as config has them at the moment. */
export class EntityFieldManager {
  readonly #bundles = new Map<string, () => ReadonlyMap<string, Bundle>>();
  readonly #baseBundles = new Map<string, Bundle>();
  readonly #baseDeclarations = new Map<string, Declarations>();
  readonly #properties = new WeakMap<Field, ReadonlyMap<string, Field>>();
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
      this.#bundles.set(entityTypeId, (current = this.config.derive(() => this.readBundles(type))));
    }
    return current();
  }

  /** The fields that every bundle has. */
  getBaseFields(entityTypeId: string): ReadonlyMap<string, Field> {
    let base = this.#baseBundles.get(entityTypeId);
    if (!base) {
      const type = this.types.getDefinition(entityTypeId);
      this.#baseBundles.set(entityTypeId, (base = this.#toBundle(type, type.id, {}, {})));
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
  getFieldTypes(): ReadonlyMap<string, PluginDefinition<FieldTypeDefinition>> {
    return this.plugins.getDefinitions();
  }

  /** The parts of a structured field's values, each described as a field. Empty for a plain one. */
  getProperties(field: Field): ReadonlyMap<string, Field & Readonly<{ indexed?: boolean }>> {
    let properties = this.#properties.get(field);
    if (!properties) {
      const declared = Object.entries(this.getFieldType(field).properties?.(field) ?? {});
      properties = new Map(
        declared.map(([name, each]) => [name, { ...each, name, label: each.label ?? toLabel(name) }]),
      );
      this.#properties.set(field, properties);
    }
    return properties;
  }

  /** The entities that a field's value refers to, in its properties too. They need not exist. */
  getReferences(value: unknown, field: Field): EntityReference[] {
    if (this.getProperties(field).size === 0 && field.target_type === undefined && !this.getFieldType(field).references)
      return [];
    return itemsOf(value).flatMap((item) => [
      ...this.getOwnReferences(item, field),
      ...[...this.getProperties(field).values()].flatMap((property) =>
        itemsOf(propertyOf(item, property.name)).flatMap((part) => this.getOwnReferences(part, property)),
      ),
    ]);
  }

  /** @internal Those of one value, without its properties. */
  getOwnReferences(item: unknown, field: Field): readonly EntityReference[] {
    const found =
      this.getFieldType(field).references?.(item, field) ??
      (field.target_type === undefined ? [] : [{ entityTypeId: field.target_type, id: item as number }]);
    return found.filter(({ id }) => Number.isSafeInteger(id) && id > 0);
  }

  /** @internal Content outlives its bundle's config, and then has the base fields. */
  getFieldsOf(entityTypeId: string, bundle: string): ReadonlyMap<string, Field> {
    return this.getBundles(entityTypeId).get(bundle)?.fields ?? this.getBaseFields(entityTypeId);
  }

  /** @internal */
  normalize(value: unknown, field: Field): unknown {
    const type = this.getFieldType(field);
    const one = (item: unknown): unknown =>
      isEmpty(item) ? null : type.normalize ? type.normalize(item, field) : item;
    return field.multiple ? itemsOf(value).map(one) : one(value);
  }

  /** @internal `changed` has config that stands in for the stored one, and undefined for what is deleted. */
  readBundles(
    type: EntityTypeDefinition,
    changed: ReadonlyMap<string, ConfigData | undefined> = new Map(),
  ): Map<string, Bundle> {
    const under = (prefix: string): [string, ConfigData][] =>
      [...new Set([...this.config.listAll(prefix), ...changed.keys()])].toSorted().flatMap((name) => {
        const data = name.startsWith(prefix) && (changed.has(name) ? changed.get(name) : this.config.get(name).get());
        return data ? [[name.slice(prefix.length), data]] : [];
      });
    const declared: [string, BundleConfig][] =
      type.bundleConfig === undefined ? [[type.id, { name: type.label }]] : under(`${type.bundleConfig}.`);
    return new Map(
      declared.map(([id, own]) => {
        const added = Object.fromEntries(under(`${FIELD_CONFIG}${type.id}.${id}.`)) as unknown as Declarations;
        return [id, this.#toBundle(type, id, own, added)];
      }),
    );
  }

  /** `added` has the fields that are in config objects of their own. */
  #toBundle(type: EntityTypeDefinition, id: string, own: BundleConfig, added: Declarations): Bundle {
    const translatable = own.translatable ?? type.translatable ?? false;
    const translatedByDefault = [type.keys?.label, type.keys?.published, type.keys?.changed];
    const toField = ([name, { translatable: wanted = translatedByDefault.includes(name), ...field }]: [
      string,
      FieldDeclaration,
    ]): Field => ({
      ...field,
      name,
      label: field.label ?? toLabel(name),
      ...(translatable && wanted && { translatable }),
    });
    const fields = Object.entries({ ...this.#getBaseDeclarations(type), ...own.fields, ...added })
      // A field whose type or target went with a disabled module waits, with its values, for that to come back.
      .filter(
        ([, field]) =>
          this.plugins.hasDefinition(field?.type) &&
          (targetTypesOf(field).length === 0 ||
            targetTypesOf(field).some((target) => this.types.hasDefinition(target))),
      )
      .map(toField)
      .toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0));
    return {
      id,
      entityTypeId: type.id,
      label: own.name ?? toLabel(id),
      description: own.description ?? '',
      ...(translatable && { translatable }),
      fields: new Map(fields.map((field) => [field.name, field])),
    };
  }

  #getBaseDeclarations(type: EntityTypeDefinition): Declarations {
    let declared = this.#baseDeclarations.get(type.id);
    if (!declared) {
      declared = { ...type.fields };
      this.modules.alterSync('entityBaseField', declared, type);
      this.#baseDeclarations.set(type.id, declared);
    }
    return declared;
  }
}

/** Undefined also for a value that is no object. */
export function propertyOf(item: unknown, name: string): unknown {
  return typeof item === 'object' && item !== null ? (item as Record<string, unknown>)[name] : undefined;
}

function toLabel(name: string): string {
  const words = name.replace(/^field_/, '').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
