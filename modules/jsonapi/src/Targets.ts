import { isDeepStrictEqual } from 'node:util';
import type { Entity, EntityTypeManager, Field } from '@mortise/module-entity';
import { badMember, type Steps, UUID } from './protocol.ts';
import type { Linkage } from './readDocument.ts';
import { isNamed, nameOf, type ResourceTypes } from './ResourceTypes.ts';

/** Finds the entities that a client names in a relationship. */
export class Targets {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
  ) {}

  /** Gives their ids. A target that is hidden gets the same answer as one that does not exist. */
  async find(field: Field, linkage: Linkage, steps: Steps, { skipsMissing = false } = {}): Promise<number[]> {
    if (Array.isArray(linkage) !== (field.multiple ?? false))
      throw badMember(
        400,
        steps,
        `"${field.name}" takes ${field.multiple ? 'a list of resource identifiers' : 'one resource identifier, or null'}.`,
      );
    const identifiers = [linkage ?? []].flat();
    const uuids = identifiers.map(({ id }) => id).filter((id) => UUID.test(id));
    const stored = await this.types.getStorage(field.target_type!).loadByProperties({ uuid: uuids });
    const found = new Map(stored.map((target) => [target.uuid, target]));
    const ids = [];
    for (const [index, { type, id }] of identifiers.entries()) {
      const target = found.get(id.toLowerCase());
      const at = field.multiple ? [...steps, index] : steps;
      if (
        target &&
        isNamed({ entityTypeId: target.entityTypeId, id: target.bundle }, type) &&
        (await isKnowable(target))
      )
        ids.push(target.id);
      else if (this.#isOtherEntityType(field, type)) {
        const allowed = this.resourceTypes.targetsOf(field).map(nameOf).join(', ');
        throw badMember(422, at, `"${field.name}" cannot point at a ${type}. It takes ${allowed}.`);
      } else if (!skipsMissing)
        throw badMember(404, at, `There is no ${type} with the id ${id} that "${field.name}" can point at.`);
    }
    return ids;
  }

  #isOtherEntityType(field: Field, type: string): boolean {
    const named = this.resourceTypes.all().filter((bundle) => isNamed(bundle, type));
    return named.length > 0 && named.every(({ entityTypeId }) => entityTypeId !== field.target_type);
  }
}

/** Targets hidden from the client are kept, since it cannot have meant to remove them. */
export async function replaceTargets(entity: Entity, field: Field, ids: readonly number[]): Promise<void> {
  const [seen, hidden]: [number[], number[]] = [[], []];
  for (const target of await entity.referencedEntities(field.name))
    ((await isKnowable(target)) ? seen : hidden).push(target.id);
  if (isDeepStrictEqual(ids, seen)) return;
  const all = [...new Set([...ids, ...hidden])];
  entity.set(field.name, field.multiple ? all : all[0]);
}

async function isKnowable(entity: Entity): Promise<boolean> {
  return (await entity.access('view')) || entity.access('view label');
}
