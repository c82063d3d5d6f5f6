import { t } from '@mortise/core';
import { type Field, targetTypesOf } from '../definitions/Field.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';

const MAX_CHOICES = 200;

/**
 * Labels for what a reference field can point at, by id, or with several target types by `TYPE:ID`. Undefined where
 * there are too many for a list. What is chosen stays on offer, even if the editor cannot see it.
 */
export async function findChoices(
  types: EntityTypeManager,
  field: Field,
  chosen: readonly string[],
): Promise<Map<string, string> | undefined> {
  const found: [string, string][] = [];
  for (const type of targetTypesOf(field).filter((id) => types.hasDefinition(id))) {
    const query = types
      .getStorage(type)
      .getQuery()
      .language()
      .range(0, MAX_CHOICES + 1);
    for (const target of await (field.target_bundles ? query.condition('bundle', field.target_bundles) : query).load())
      found.push([field.target_types ? `${type}:${target.id}` : String(target.id), target.label()]);
  }
  if (found.length > MAX_CHOICES) return undefined;
  const choices = new Map(found.toSorted(([, a], [, b]) => a.localeCompare(b)));
  for (const key of chosen) if (!choices.has(key)) choices.set(key, t('#@id (deleted or hidden)', { id: key }));
  return choices;
}
