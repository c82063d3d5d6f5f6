import { type Entity, type EntityReference, type Field, itemsOf } from '@mortise/module-entity';

/** A reference field is a relationship. Any other is an attribute, even if it refers to entities, as a link may. */
export function isRelationship({ target_type: one, target_types: several }: Field): boolean {
  return one !== undefined || several !== undefined;
}

/** What a relationship holds, whether or not it exists. */
export function referencesOf(entity: Entity, { name, target_type: type }: Field): EntityReference[] {
  return itemsOf(entity.get(name)).map((item) => {
    if (type !== undefined) return { entityTypeId: type, id: item as number };
    const { target_type: entityTypeId, target_id: id } = item as { target_type: string; target_id: number };
    return { entityTypeId, id };
  });
}

/** Each target once, in the order in which they first come. */
export function setReferences(entity: Entity, field: Field, references: readonly EntityReference[]): void {
  const values = [
    ...new Map(references.map((each) => [keyOf(each), field.target_types ? keyOf(each) : each.id])).values(),
  ];
  entity.set(field.name, field.multiple ? values : values[0]);
}

export function keyOf({ entityTypeId, id }: EntityReference): string {
  return `${entityTypeId}:${id}`;
}
