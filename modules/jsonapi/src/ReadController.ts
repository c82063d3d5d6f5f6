import {
  AccessDeniedHttpError,
  type ConfigFactory,
  NotFoundHttpError,
  type Request,
  type Response,
} from '@mortise/core';
import type { Entity, EntityAccess, EntityTypeManager, Field } from '@mortise/module-entity';
import { DocumentBuilder, type Seen } from './DocumentBuilder.ts';
import { BASE_PATH, respond } from './protocol.ts';
import { ApiQuery } from './query/ApiQuery.ts';
import { nameOf, pathOf, type ResourceTypes } from './ResourceTypes.ts';

export type CollectionParams = Readonly<{ type: string; bundle: string }>;
export type ResourceParams = CollectionParams & Readonly<{ uuid: string }>;
export type RelationshipParams = ResourceParams & Readonly<{ field: string }>;

export class ReadController {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
    private readonly access: EntityAccess,
    private readonly config: ConfigFactory,
  ) {}

  /** The types are under `meta`, as the specification allows no other names under `links`. */
  index(_: object, { origin }: Request): Response {
    const links = Object.fromEntries(
      this.resourceTypes.all().map((bundle) => [nameOf(bundle), { href: origin + pathOf(bundle) }]),
    );
    return respond({
      data: [],
      links: { self: { href: origin + BASE_PATH } },
      meta: { links, openapi: `${origin}${BASE_PATH}/openapi.json` },
    });
  }

  async collection(params: CollectionParams, request: Request): Promise<Response> {
    const bundle = this.resourceTypes.get(params);
    const { query, builder } = this.begin(request);
    const includes = query.includes([bundle]);
    const { offset, limit } = query.page();
    const entityQuery = this.types.getStorage(params.type).getQuery().fieldAccessCheck().condition('bundle', bundle.id);
    query.filterAndSort(entityQuery, bundle);
    const found = await entityQuery.range(offset, limit + 1).load();

    const url = request.origin + pathOf(bundle);
    const pageAt = (start: number): object => linkTo(url, request, { 'page[offset]': start, 'page[limit]': limit });
    const links = {
      self: linkTo(url, request),
      ...(offset > 0 && { first: pageAt(0), prev: pageAt(Math.max(0, offset - limit)) }),
      ...(found.length > limit && { next: pageAt(offset + limit) }),
    };
    return respond({ ...(await builder.build(await builder.see(found.slice(0, limit)), includes)), links });
  }

  async individual(params: ResourceParams, request: Request): Promise<Response> {
    const show = this.prepareResource(params, request);
    return show(await this.#loadViewable(params));
  }

  async related(params: RelationshipParams, request: Request): Promise<Response> {
    const { query, builder } = this.begin(request);
    const { seen, field } = await this.#findRelationship(params, builder);
    const { data, included } = await builder.build(
      await builder.follow(seen, field),
      query.includes(this.resourceTypes.targetsOf(field)),
    );
    return respond({
      data: field.multiple ? data : (data[0] ?? null),
      included,
      links: { self: linkTo(`${builder.urlOf(seen.entity)}/${field.name}`, request) },
    });
  }

  async relationship(params: RelationshipParams, request: Request): Promise<Response> {
    const { builder } = this.begin(request);
    const { seen, field } = await this.#findRelationship(params, builder);
    await builder.follow(seen, field);
    return respond(builder.toRelationship(seen, field));
  }

  /** @internal */
  begin(request: Request): { query: ApiQuery; builder: DocumentBuilder } {
    const query = new ApiQuery(request, this.resourceTypes, this.config.get('jsonapi.settings').get());
    const services = { resourceTypes: this.resourceTypes, types: this.types, access: this.access };
    return {
      query,
      builder: new DocumentBuilder(services, this.access.currentAccount(), request.origin, query.fieldsets()),
    };
  }

  /** @internal Checks the query now, so that a write is not made and then answered with a 400. */
  prepareResource(params: CollectionParams, request: Request): (entity: Entity, status?: number) => Promise<Response> {
    const { query, builder } = this.begin(request);
    const includes = query.includes([this.resourceTypes.get(params)]);
    return async (entity, status = 200) => {
      const { data, included } = await builder.build(await builder.see([entity]), includes);
      const url = builder.urlOf(entity);
      return respond(
        { data: data[0], included, links: { self: linkTo(url, request) } },
        status,
        status === 201 ? { location: url } : {},
      );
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

function linkTo(url: string, request: Request, changes: Readonly<Record<string, number>> = {}): object {
  const query = new URLSearchParams(request.query);
  for (const [name, value] of Object.entries(changes)) query.set(name, String(value));
  return { href: query.size === 0 ? url : `${url}?${query.toString()}` };
}
