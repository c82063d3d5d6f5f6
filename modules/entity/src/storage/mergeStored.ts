import { Entity } from '../definitions/Entity.ts';
import { isSameValue, type Values } from '../definitions/Field.ts';

/** The fields in which a copy differs from what it started with. */
export function changedNames(entity: Entity, baseline: Values): string[] {
  const { values } = Entity.recordOf(entity);
  return [...new Set([...Object.keys(values), ...Object.keys(baseline)])].filter(
    (name) => !isSameValue(values[name], baseline[name]),
  );
}

/**
 * Gives a copy the stored value of each field that it has not changed. If both sides have changed a field, each in
 * its own way, it does nothing and names those fields. `ignored` is the time of the last change, which both always have.
 */
export function mergeStored(entity: Entity, baseline: Values, stored: Values, ignored: string | undefined): string[] {
  const { values } = Entity.recordOf(entity);
  const mine = changedNames(entity, baseline);
  const conflicts = mine.filter(
    (name) =>
      name !== ignored && !isSameValue(stored[name], baseline[name]) && !isSameValue(stored[name], values[name]),
  );
  if (conflicts.length > 0) return conflicts;
  for (const name of new Set([...Object.keys(values), ...Object.keys(stored)]))
    if (!mine.includes(name) && !isSameValue(values[name], stored[name])) values[name] = structuredClone(stored[name]);
  return [];
}
