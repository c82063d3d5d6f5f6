import {
  AccessDeniedHttpError,
  type ConfigFactory,
  NotFoundHttpError,
  type Request,
  type Response,
} from '@mortise/core';
import type { Entity, EntityAccess, EntityTypeManager, Field } from '@mortise/module-entity';
import { DocumentBuilder, type Seen, toLinkage } from './DocumentBuilder.ts';
import { withTag } from './entityTags.ts';
import { linkTo, listLinks, type ListPage } from './links.ts';
import { badParameter, BASE_PATH, respond, siteUrlOf } from './protocol.ts';
import { ApiQuery } from './query/ApiQuery.ts';
import { nameOf, pathOf, type ResourceTypes } from './ResourceTypes.ts';

export type CollectionParams = Readonly<{ type: string; bundle: string }>;
export type ResourceParams = CollectionParams & Readonly<{ uuid: string }>;
export type RelationshipParams = ResourceParams & Readonly<{ field: string }>;

/** Answers JSON:API GET requests for collections, resources and relationships. */
export class ReadController {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
    private readonly access: EntityAccess,
    private readonly config: ConfigFactory,
  ) {}

  /** The types are under `meta`, as the specification allows no other names under `links`. */
  index(_: object, request: Request): Response {
    const { query } = this.begin(request);
    query.includes([]);
    query.checkListParameters([]);
    const siteUrl = siteUrlOf(request);
    const links = Object.fromEntries(
      this.resourceTypes.all().map((bundle) => [nameOf(bundle), { href: siteUrl + pathOf(bundle) }]),
    );
    return respond({
      data: [],
      links: { self: { href: siteUrl + BASE_PATH } },
      meta: { links, openapi: `${siteUrl}${BASE_PATH}/openapi.json` },
    });
  }

  async collection(params: CollectionParams, request: Request): Promise<Response> {
    const bundle = this.resourceTypes.get(params);
    const { query, builder } = this.begin(request);
    const includes = query.includes([bundle]);
    const { offset, limit } = query.page();
    const entityQuery = this.types.getStorage(params.type).getQuery().fieldAccessCheck().condition('bundle', bundle.id);
    query.filterAndSort(entityQuery, [bundle]);
    const found = await entityQuery.range(offset, limit + 1).load();

    const links = listLinks(siteUrlOf(request) + pathOf(bundle), request, {
      offset,
      limit,
      hasNext: found.length > limit,
    });
    return withTag(respond({ ...(await builder.build(await builder.see(found.slice(0, limit)), includes)), links }));
  }

  async individual(params: ResourceParams, request: Request): Promise<Response> {
    const show = this.prepareResource(params, request);
    return show(await this.#loadViewable(params));
  }

  async related(params: RelationshipParams, request: Request): Promise<Response> {
    const { query, builder } = this.begin(request);
    const { seen, field } = await this.#findRelationship(params, builder);
    const includes = query.includes(this.resourceTypes.targetsOf(field));
    const { targets, page } = await this.#select(await builder.follow(seen, field), field, query);
    const { data, included } = await builder.build(targets, includes);
    const links = listLinks(`${builder.urlOf(seen.entity)}/${field.name}`, request, page);
    return withTag(respond({ data: field.multiple ? data : (data[0] ?? null), included, links }));
  }

  async relationship(params: RelationshipParams, request: Request): Promise<Response> {
    const { query, builder } = this.begin(request);
    const { seen, field } = await this.#findRelationship(params, builder);
    const further = query.includesThrough(this.resourceTypes.get(params), field).get(field.name);
    const { targets, page } = await this.#select(await builder.follow(seen, field), field, query);
    const built = further && (await builder.build(targets, further));
    const url = builder.urlOf(seen.entity);
    const document = {
      data: toLinkage(targets, field),
      included: built && [...built.data, ...(built.included ?? [])],
      links: {
        ...listLinks(`${url}/relationships/${field.name}`, request, page),
        related: { href: `${url}/${field.name}` },
      },
    };
    return withTag(respond(document), seen.entity);
  }

  /** @internal */
  begin(request: Request): { query: ApiQuery; builder: DocumentBuilder } {
    const query = new ApiQuery(request, this.resourceTypes, this.config.get('jsonapi.settings').get());
    const services = { resourceTypes: this.resourceTypes, types: this.types, access: this.access };
    return {
      query,
      builder: new DocumentBuilder(services, this.access.currentAccount(), siteUrlOf(request), query.fieldsets()),
    };
  }

  /** @internal Checks the query now, so that a write is not made and then answered with a 400. */
  prepareResource(params: CollectionParams, request: Request): (entity: Entity, status?: number) => Promise<Response> {
    const { query, builder } = this.begin(request);
    const bundles = [this.resourceTypes.get(params)];
    const includes = query.includes(bundles);
    query.checkListParameters(bundles);
    return async (entity, status = 200) => {
      const { data, included } = await builder.build(await builder.see([entity]), includes);
      const url = builder.urlOf(entity);
      const response = respond(
        { data: data[0], included, links: { self: linkTo(url, request) } },
        status,
        status === 201 ? { location: url } : {},
      );
      return withTag(response, entity);
    };
  }

  /** @internal */
  async load(params: ResourceParams): Promise<Entity> {
    const bundle = this.resourceTypes.get(params);
    const [entity] = /^[\da-f-]{36}$/i.test(params.uuid)
      ? await this.types.getStorage(params.type).loadByProperties({ uuid: params.uuid })
      : [];
    if (entity?.bundle === bundle.id) return entity;
    throw new NotFoundHttpError(`There is no ${nameOf(bundle)} with this id.`);
  }

  /** Filters, sorts and pages the targets of a relationship, as far as the query asks for that. */
  async #select(all: Seen[], field: Field, query: ApiQuery): Promise<{ targets: Seen[]; page?: ListPage }> {
    const { offset, limit } = query.page();
    const targets = query.has('filter') || query.has('sort') ? await this.#filterAndSort(all, field, query) : all;
    if (!query.has('page')) return { targets };
    const page = { offset, limit, hasNext: targets.length > offset + limit };
    return { targets: targets.slice(offset, offset + limit), page };
  }

  async #filterAndSort(all: Seen[], field: Field, query: ApiQuery): Promise<Seen[]> {
    const byId = new Map(all.map((seen) => [seen.entity.id, seen]));
    const entityQuery = this.types.getStorage(field.target_type!).getQuery().fieldAccessCheck();
    query.filterAndSort(entityQuery.condition('id', [...byId.keys()], 'IN'), this.resourceTypes.targetsOf(field));
    const found = new Set((await entityQuery.load()).map(({ id }) => byId.get(id)!));
    if (!query.has('sort')) return all.filter((seen) => found.has(seen));
    if (query.has('filter') || found.size === all.length) return [...found];
    // The query has left out those of which the viewer may know only the label.
    if (all.length === 1) return all;
    throw badParameter('sort', `You may not view all of "${field.name}", so it cannot be sorted. Leave out "sort".`);
  }

  async #loadViewable(params: ResourceParams): Promise<Entity> {
    const entity = await this.load(params);
    if (await entity.access('view')) return entity;
    throw new AccessDeniedHttpError('You are not allowed to view this resource.');
  }

  async #findRelationship(params: RelationshipParams, builder: DocumentBuilder): Promise<{ seen: Seen; field: Field }> {
    const [seen] = await builder.see([await this.#loadViewable(params)]);
    const field = relationshipOf(seen!.entity, params.field);
    if (seen!.fields.includes(field)) return { seen: seen!, field };
    throw new AccessDeniedHttpError('You are not allowed to view this relationship.');
  }
}

export function relationshipOf(entity: Entity, name: string): Field {
  const field = entity.getFields().get(name);
  if (field?.target_type !== undefined) return field;
  throw new NotFoundHttpError(`This resource has no relationship "${name}".`);
}
