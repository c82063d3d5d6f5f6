import { isDeepStrictEqual } from 'node:util';
import {
  type Entity,
  type EntityReference,
  type EntityTypeManager,
  type Field,
  targetTypesOf,
} from '@mortise/module-entity';
import { badMember, type Steps, UUID } from './protocol.ts';
import type { Linkage } from './readDocument.ts';
import { keyOf, referencesOf, setReferences } from './references.ts';
import { isNamed, nameOf, type ResourceTypes } from './ResourceTypes.ts';

const MAX_DRAFTS = 100;

/** Finds the entities that a client names in a relationship. */
export class Targets {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
  ) {}

  /** A target that is hidden gets the same answer as one that does not exist. */
  async find(field: Field, linkage: Linkage, steps: Steps, { skipsMissing = false } = {}): Promise<Entity[]> {
    if (Array.isArray(linkage) !== (field.multiple ?? false))
      throw badMember(
        400,
        steps,
        `"${field.name}" takes ${field.multiple ? 'a list of resource identifiers' : 'one resource identifier, or null'}.`,
      );
    const identifiers = [linkage ?? []].flat();
    const uuids = identifiers.map(({ id }) => id).filter((id) => UUID.test(id));
    const stored: Entity[] = [];
    for (const type of targetTypesOf(field).filter((id) => this.types.hasDefinition(id))) {
      const storage = this.types.getStorage(type);
      stored.push(...(await storage.loadByProperties({ uuid: uuids })));
      // One that is only a draft so far.
      for (const uuid of uuids.map((each) => each.toLowerCase()).slice(0, MAX_DRAFTS))
        if (!stored.some((target) => target.uuid === uuid))
          stored.push(...(await storage.loadDrafts({ uuid, limit: 1 })));
    }
    const targets = [];
    for (const [index, { type, id }] of identifiers.entries()) {
      const target = stored.find(
        (each) => each.uuid === id.toLowerCase() && isNamed({ entityTypeId: each.entityTypeId, id: each.bundle }, type),
      );
      const at = field.multiple ? [...steps, index] : steps;
      if (target && (await isKnowable(target))) targets.push(target);
      else if (this.#isOtherEntityType(field, type)) {
        const allowed = this.resourceTypes.targetsOf(field).map(nameOf).join(', ');
        throw badMember(422, at, `"${field.name}" cannot point at a ${type}. It takes ${allowed}.`);
      } else if (!skipsMissing)
        throw badMember(404, at, `There is no ${type} with the id ${id} that "${field.name}" can point at.`);
    }
    return targets;
  }

  #isOtherEntityType(field: Field, type: string): boolean {
    const named = this.resourceTypes.all().filter((bundle) => isNamed(bundle, type));
    return named.length > 0 && named.every(({ entityTypeId }) => !targetTypesOf(field).includes(entityTypeId));
  }

  /** Targets hidden from the client are kept, since it cannot have meant to remove them. So are those that are only drafts. */
  async replace(entity: Entity, field: Field, targets: readonly Entity[]): Promise<void> {
    const live = new Map((await entity.referencedEntities(field.name)).map((target) => [keyOf(target), target]));
    const [seen, hidden]: [EntityReference[], EntityReference[]] = [[], []];
    for (const reference of referencesOf(entity, field)) {
      const target = live.get(keyOf(reference));
      if (target) ((await isKnowable(target)) ? seen : hidden).push(reference);
      else if (
        !this.types.hasDefinition(reference.entityTypeId) ||
        (await this.types.getStorage(reference.entityTypeId).loadLatest(reference.id))
      )
        hidden.push(reference);
    }
    if (!isDeepStrictEqual(targets.map(keyOf), [...new Set(seen.map(keyOf))]))
      setReferences(entity, field, [...targets, ...hidden]);
  }
}

async function isKnowable(original: Entity): Promise<boolean> {
  const entity = await original.inLanguage();
  return (await entity.access('view')) || entity.access('view label');
}
