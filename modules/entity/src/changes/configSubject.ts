import type { ConfigChange, ConfigData } from '@mortise/core';
import { type EntityFieldManager, FIELD_CONFIG } from '../definitions/EntityFieldManager.ts';
import type { Bundle, EntityTypeDefinition, EntityTypes } from '../definitions/EntityType.ts';
import type { FieldDeclaration } from '../definitions/Field.ts';

/** What a config object declares: a bundle, or with `field` one field of it. */
export type ConfigSubject = Readonly<{ type: EntityTypeDefinition; bundle: string; field?: string }>;

export function subjectOf(types: EntityTypes, name: string): ConfigSubject | undefined {
  if (name.startsWith(FIELD_CONFIG)) {
    const [entityTypeId = '', bundle = '', ...field] = name.slice(FIELD_CONFIG.length).split('.');
    return types.hasDefinition(entityTypeId)
      ? { type: types.getDefinition(entityTypeId), bundle, field: field.join('.') }
      : undefined;
  }
  const type = [...types.getDefinitions().values()].find(
    ({ bundleConfig }) => bundleConfig !== undefined && name.startsWith(`${bundleConfig}.`),
  );
  return type && { type, bundle: name.slice(type.bundleConfig!.length + 1) };
}

export function declarationsIn(
  { field }: ConfigSubject,
  data: ConfigData | undefined,
): Record<string, FieldDeclaration | null> {
  if (!data) return {};
  return (field === undefined ? (data.fields ?? {}) : { [field]: data }) as Record<string, FieldDeclaration | null>;
}

/** The type's bundles as they would be after the changes. */
export function bundlesAfter(
  fields: EntityFieldManager,
  type: EntityTypeDefinition,
  changes: readonly ConfigChange[],
): ReadonlyMap<string, Bundle> {
  return fields.readBundles(type, new Map(changes.map(({ name, data }) => [name, data])));
}
