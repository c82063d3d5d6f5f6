import { isDeepStrictEqual } from 'node:util';
import { FieldPath } from '../criteria/FieldPath.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Bundle, EntityTypeDefinition } from '../definitions/EntityType.ts';
import { type Field, type FieldDeclaration, targetTypesOf } from '../definitions/Field.ts';
import { EVERY_BUNDLE, type KnownField } from '../model/StoredModel.ts';

/** What config and code now say of one bundle, or of the base fields. */
export type WantedBundle = Readonly<{
  /** As declared. */
  fields: ReadonlyMap<string, Field>;
  known: ReadonlyMap<string, KnownField>;
  translated: readonly string[] | undefined;
}>;

const OF_EVERY_TYPE = [
  'type',
  'multiple',
  'case_sensitive',
  'target_type',
  'target_types',
  'renamed_from',
  'scale',
  'min_scale',
] as const;
/** A module's own field type may index by any of these. */
const OF_OTHER_TYPES = ['settings', 'options', 'max_length'] as const;

/** The base fields come first, under EVERY_BUNDLE. */
export function describeBundles(
  fields: EntityFieldManager,
  type: EntityTypeDefinition,
  bundles: ReadonlyMap<string, Bundle>,
): Map<string, WantedBundle> {
  const base = fields.getBaseFields(type.id);
  const everyField = [base, ...[...bundles.values()].map((bundle) => bundle.fields)].flatMap((each) => [
    ...each.values(),
  ]);
  // A name is indexed in one way throughout an entity type.
  const internal = new Set(everyField.flatMap(({ name, internal: isInternal }) => (isInternal ? [name] : [])));
  const describeAll = (own: readonly Field[]): Omit<WantedBundle, 'translated'> => ({
    fields: new Map(own.map((field) => [field.name, field])),
    known: new Map(own.map((field) => [field.name, describeField(fields, field, internal.has(field.name))])),
  });
  const wanted = new Map<string, WantedBundle>([
    [EVERY_BUNDLE, { ...describeAll([...base.values()]), translated: undefined }],
  ]);
  for (const bundle of bundles.values()) {
    const all = [...bundle.fields.values()];
    const own = all.filter(
      (field) =>
        !isDeepStrictEqual({ ...field, translatable: false }, { ...base.get(field.name), translatable: false }),
    );
    const translated = bundle.translatable
      ? all.flatMap(({ name, translatable }) => (translatable ? [name] : []))
      : undefined;
    wanted.set(bundle.id, { ...describeAll(own), translated });
  }
  return wanted;
}

function describeField(fields: EntityFieldManager, field: Field, internal: boolean): KnownField {
  const { provider } = fields.getFieldTypes().get(field.type)!;
  const keys = [...OF_EVERY_TYPE, ...(provider === 'entity' ? [] : OF_OTHER_TYPES)];
  const paths = [...FieldPath.allOf(fields, field).values()];
  const described = {
    ...Object.fromEntries(keys.flatMap((key) => (field[key] === false ? [] : [[key, field[key]]]))),
    name: field.name,
    label: field.name,
    provider,
    paths: paths.map(({ name }) => name),
    internal: internal || undefined,
    refers: paths.some(({ mayRefer }) => mayRefer) || undefined,
  };
  return JSON.parse(JSON.stringify(described)) as KnownField;
}

/** Whether the rows that the one has in the index serve for the other. */
export function isIndexedAlike(a: KnownField | undefined, b: KnownField | undefined): boolean {
  const [first, second] = [a, b].map((field) =>
    field && !field.removed ? { ...field, multiple: 0, renamed_from: 0, scale: 0, min_scale: 0 } : undefined,
  );
  return isDeepStrictEqual(first, second);
}

/** Such as "case-sensitive string", or "reference to user". */
export function describeType(field: FieldDeclaration): string {
  const targets = targetTypesOf(field).join(' or ');
  return `${field.case_sensitive ? 'case-sensitive ' : ''}${field.type}${targets && ` to ${targets}`}`;
}
