import { type Account, andThen, type MaybePromise } from '@mortise/core';
import {
  type Entity,
  type EntityAccess,
  type EntityReference,
  type EntityTypeManager,
  type Field,
} from '@mortise/module-entity';
import { BASE_PATH, type Identifier } from './protocol.ts';
import type { Includes } from './query/ApiQuery.ts';
import { isRelationship, referencesOf } from './references.ts';
import type { ResourceTypes } from './ResourceTypes.ts';

/** An entity with the fields that the viewer may see. Without view access, that may still include its label. */
export type Seen = Readonly<{ entity: Entity; type: string; fields: readonly Field[]; isWhole: boolean }>;

type Services = Readonly<{ resourceTypes: ResourceTypes; types: EntityTypeManager; access: EntityAccess }>;

/** Builds one response. All that it shows has passed through `see`, and each step of includes costs one query for each type. */
export class DocumentBuilder {
  /** By entity type and id. Undefined for what is hidden or gone. */
  readonly #seen = new Map<string, Map<number, Seen | undefined>>();

  constructor(
    private readonly services: Services,
    private readonly account: Account,
    private readonly siteUrl: string,
    private readonly fieldsets: ReadonlyMap<string, ReadonlySet<string>> = new Map(),
  ) {}

  /** The language that targets are shown in. The default is that of the request. */
  langcode: string | undefined;

  /** For entities that the viewer is known to have access to. */
  async see(entities: readonly Entity[]): Promise<Seen[]> {
    const all: Seen[] = [];
    for (const entity of entities) {
      const fields = this.services.access.getFields(entity, 'view', this.account);
      all.push(this.#remember(entity, fields instanceof Promise ? await fields : fields));
    }
    return all;
  }

  /** What a relationship points at, as far as the viewer may know of it. */
  async follow(seen: Seen, field: Field): Promise<Seen[]> {
    await this.#loadTargets([seen], (_, each) => each === field);
    return this.#targets(seen, field);
  }

  async build(primary: readonly Seen[], includes: Includes): Promise<{ data: object[]; included?: object[] }> {
    const included = new Set<Seen>();
    await this.#include(primary, includes, included);
    for (const seen of primary) included.delete(seen);
    await this.#loadTargets(
      [...primary, ...included],
      (seen, { name }) => this.fieldsets.get(seen.type)?.has(name) ?? true,
    );
    const data = primary.map((seen) => this.#toResource(seen));
    return includes.size === 0 ? { data } : { data, included: [...included].map((seen) => this.#toResource(seen)) };
  }

  urlOf({ entityTypeId, bundle, uuid }: Entity): string {
    return `${this.siteUrl}${BASE_PATH}/${entityTypeId}/${bundle}/${uuid}`;
  }

  /** Once its targets are loaded. */
  #toRelationship(seen: Seen, field: Field): object {
    const [url, version] = [this.urlOf(seen.entity), versionOf(seen.entity)];
    return {
      data: toLinkage(this.#targets(seen, field), field),
      links: {
        self: { href: `${url}/relationships/${field.name}${version}` },
        related: { href: `${url}/${field.name}${version}` },
      },
    };
  }

  async #include(from: readonly Seen[], includes: Includes, included: Set<Seen>): Promise<void> {
    if (includes.size === 0) return;
    await this.#loadTargets(from, (_, { name }) => includes.has(name));
    for (const [name, further] of includes) {
      const targets = new Set<Seen>();
      for (const seen of from) {
        const field = seen.fields.find((each) => each.name === name);
        for (const target of field && isRelationship(field) ? this.#targets(seen, field) : []) targets.add(target);
      }
      for (const target of targets) included.add(target);
      await this.#include([...targets], further, included);
    }
  }

  async #loadTargets(from: readonly Seen[], isWanted: (seen: Seen, field: Field) => boolean): Promise<void> {
    const { types, resourceTypes } = this.services;
    const missing = new Map<string, Set<number>>();
    for (const seen of from) {
      for (const field of seen.fields) {
        if (!isWanted(seen, field)) continue;
        const references = isRelationship(field)
          ? referencesOf(seen.entity, field)
          : resourceTypes.referencesBehind(seen.entity.get(field.name), field);
        for (const { entityTypeId: type, id } of references) {
          if (!this.#seenOf(type).has(id) && types.hasDefinition(type))
            missing.set(type, (missing.get(type) ?? new Set<number>()).add(id));
        }
      }
    }
    for (const [type, ids] of missing) {
      for (const id of ids) this.#seenOf(type).set(id, undefined);
      for (const entity of await types.getStorage(type).loadMultiple([...ids])) {
        const seeing = this.#seeTarget(
          entity.getTranslationLanguages().length > 1 ? await entity.inLanguage(this.langcode, this.account) : entity,
        );
        if (seeing instanceof Promise) await seeing;
      }
    }
  }

  /** It waits only where an access hook does. */
  #seeTarget(entity: Entity): MaybePromise<unknown> {
    const { types, access } = this.services;
    const keep = (isWhole: boolean, label?: string): MaybePromise<Seen> =>
      andThen(access.getFields(entity, 'view', this.account), (fields) =>
        this.#remember(entity, isWhole ? fields : fields.filter(({ name }) => name === label), isWhole),
      );
    return andThen(access.check(entity, 'view', this.account), (whole) => {
      if (whole.isAllowed()) return keep(true);
      const label = types.getDefinition(entity.entityTypeId).keys?.label;
      return andThen(access.check(entity, 'view label', this.account), (named) =>
        named.isAllowed() ? keep(false, label) : undefined,
      );
    });
  }

  #remember(entity: Entity, fields: readonly Field[], isWhole = true): Seen {
    const seen = { entity, type: `${entity.entityTypeId}--${entity.bundle}`, fields, isWhole };
    this.#seenOf(entity.entityTypeId).set(entity.id, seen);
    return seen;
  }

  #seenOf(entityTypeId: string): Map<number, Seen | undefined> {
    let seen = this.#seen.get(entityTypeId);
    if (!seen) this.#seen.set(entityTypeId, (seen = new Map()));
    return seen;
  }

  #targets({ entity }: Seen, field: Field): Seen[] {
    const found = referencesOf(entity, field).map(({ entityTypeId, id }) => this.#seenOf(entityTypeId).get(id));
    return (found.length > 1 ? [...new Set(found)] : found).filter((seen) => seen !== undefined);
  }

  readonly #mayView = ({ entityTypeId, id }: EntityReference): boolean =>
    this.#seenOf(entityTypeId).get(id)?.isWhole === true;

  #toResource(seen: Seen): object {
    const { entity, type } = seen;
    const wanted = this.fieldsets.get(type);
    const attributes: Record<string, unknown> = {};
    let relationships: Record<string, unknown> | undefined;
    const idAttribute = this.services.resourceTypes.idAttribute(entity.entityTypeId);
    if (wanted?.has(idAttribute) ?? true) attributes[idAttribute] = entity.id;
    if (wanted?.has('langcode') ?? true) attributes.langcode = entity.langcode;
    for (const field of seen.fields) {
      if (wanted?.has(field.name) === false) continue;
      if (!isRelationship(field))
        attributes[field.name] = this.services.resourceTypes.present(entity.get(field.name), field, this.#mayView);
      else (relationships ??= {})[field.name] = this.#toRelationship(seen, field);
    }
    return {
      type,
      id: entity.uuid,
      attributes,
      relationships,
      links: { self: { href: this.urlOf(entity) + versionOf(entity) } },
      meta: entity.isDraft() ? { revision: entity.revisionId, draft: true } : { revision: entity.revisionId },
    };
  }
}

/** The query string that an address needs to stand for this copy, if it is a draft. */
export function versionOf(entity: Entity): string {
  return entity.isDraft() ? '?resourceVersion=rel%3Aworking-copy' : '';
}

export function toLinkage(targets: readonly Seen[], field: Field): Identifier | Identifier[] | null {
  const identifiers = targets.map(({ entity, type }) => ({ type, id: entity.uuid }));
  return field.multiple ? identifiers : (identifiers[0] ?? null);
}
