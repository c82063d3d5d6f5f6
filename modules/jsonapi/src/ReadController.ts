import {
  AccessDeniedHttpError,
  type ConfigFactory,
  type LanguageManager,
  NotFoundHttpError,
  type Request,
  type Response,
} from '@mortise/core';
import type { Entity, EntityAccess, EntityTypeManager, Field } from '@mortise/module-entity';
import { DocumentBuilder, type Seen, toLinkage, versionOf } from './DocumentBuilder.ts';
import { withTag } from './entityTags.ts';
import { linkTo, listLinks, type ListPage } from './links.ts';
import { badParameter, BASE_PATH, respond, siteUrlOf } from './protocol.ts';
import { ApiQuery } from './query/ApiQuery.ts';
import { isRelationship } from './references.ts';
import { type CollectionParams, readVersion, type ResourceParams, Resources } from './Resources.ts';
import { nameOf, pathOf, type ResourceTypes } from './ResourceTypes.ts';

export type RelationshipParams = ResourceParams & Readonly<{ field: string }>;

/** Answers JSON:API GET requests for collections, resources and relationships. */
export class ReadController {
  readonly #resources: Resources;

  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
    private readonly access: EntityAccess,
    private readonly config: ConfigFactory,
    private readonly languages: LanguageManager,
  ) {
    this.#resources = new Resources(resourceTypes, types);
  }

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
    const { offset, limit, after, wantsTotal } = query.page();
    if (typeof query.version === 'number')
      throw badParameter('resourceVersion', 'Only one resource has a revision. Add its id to the address.');
    const entityQuery = this.types.getStorage(params.type).getQuery().fieldAccessCheck().condition('bundle', bundle.id);
    const langcode = (builder.langcode = query.filterAndSort(entityQuery, [bundle]));
    const { entities, next } = await entityQuery
      .after(after)
      .range(after === undefined ? offset : 0)
      .page(limit);
    if (query.version === 'working-copy')
      for (const [at, live] of entities.entries())
        entities[at] = await this.#resources.workingCopyOf(live, () => langcode ?? this.#getLangcode());

    const links = listLinks(siteUrlOf(request) + pathOf(bundle), request, {
      offset,
      limit,
      hasNext: next !== undefined,
      cursor: next,
    });
    const meta = wantsTotal ? { count: await entityQuery.count() } : undefined;
    return withTag(respond({ ...(await builder.build(await builder.see(entities), includes)), meta, links }));
  }

  async individual(params: ResourceParams, request: Request): Promise<Response> {
    const show = this.prepareResource(params, request);
    return show(await this.#loadViewable(params, request));
  }

  async related(params: RelationshipParams, request: Request): Promise<Response> {
    const { query, builder } = this.begin(request);
    const { seen, field } = await this.#findRelationship(params, request, builder);
    const includes = query.includes(this.resourceTypes.targetsOf(field));
    const { targets, page, meta } = await this.#select(await builder.follow(seen, field), field, query);
    const { data, included } = await builder.build(targets, includes);
    const links = listLinks(`${builder.urlOf(seen.entity)}/${field.name}`, request, page);
    return withTag(respond({ data: field.multiple ? data : (data[0] ?? null), included, meta, links }));
  }

  async relationship(params: RelationshipParams, request: Request): Promise<Response> {
    const { query, builder } = this.begin(request);
    const { seen, field } = await this.#findRelationship(params, request, builder);
    const further = query.includesThrough(this.resourceTypes.get(params), field).get(field.name);
    const { targets, page, meta } = await this.#select(await builder.follow(seen, field), field, query);
    const built = further && (await builder.build(targets, further));
    const url = builder.urlOf(seen.entity);
    const document = {
      data: toLinkage(targets, field),
      included: built && [...built.data, ...(built.included ?? [])],
      meta,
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

  /** @internal */
  hasLanguage(langcode: string): boolean {
    return this.languages.getLanguages().some(({ id }) => id === langcode);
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
        status === 201 ? { location: url + versionOf(entity) } : {},
      );
      return withTag(response, entity);
    };
  }

  /** Filters, sorts and pages the targets of a relationship, as far as the query asks for that. */
  async #select(
    all: Seen[],
    field: Field,
    query: ApiQuery,
  ): Promise<{ targets: Seen[]; page?: ListPage; meta?: object }> {
    const { offset, limit, after, wantsTotal } = query.page();
    if (after !== undefined) throw badParameter('page[after]', 'A relationship is paged with page[offset].');
    const targets = query.has('filter') || query.has('sort') ? await this.#filterAndSort(all, field, query) : all;
    if (!query.has('page')) return { targets };
    const page = { offset, limit, hasNext: targets.length > offset + limit };
    return {
      targets: targets.slice(offset, offset + limit),
      page,
      ...(wantsTotal && { meta: { count: targets.length } }),
    };
  }

  async #filterAndSort(all: Seen[], field: Field, query: ApiQuery): Promise<Seen[]> {
    if (field.target_type === undefined)
      throw badParameter(
        query.has('sort') ? 'sort' : 'filter',
        `"${field.name}" has targets of several entity types. Filter or sort the collection of one instead.`,
      );
    const byId = new Map(all.map((seen) => [seen.entity.id, seen]));
    const entityQuery = this.types.getStorage(field.target_type).getQuery().fieldAccessCheck();
    query.filterAndSort(entityQuery.condition('id', [...byId.keys()], 'IN'), this.resourceTypes.targetsOf(field));
    const found = new Set((await entityQuery.execute()).map((id) => byId.get(id)!));
    if (!query.has('sort')) return all.filter((seen) => found.has(seen));
    if (query.has('filter') || found.size === all.length) return [...found];
    // The query has left out those of which the viewer may know only the label.
    if (all.length === 1) return all;
    throw badParameter('sort', `You may not view all of "${field.name}", so it cannot be sorted. Leave out "sort".`);
  }

  #loadViewable(params: ResourceParams, request: Request): Promise<Entity> {
    return this.#resources.loadViewable(params, readVersion(request), this.#getLangcode);
  }

  readonly #getLangcode = (): string => this.languages.getCurrentLanguage().id;

  async #findRelationship(
    params: RelationshipParams,
    request: Request,
    builder: DocumentBuilder,
  ): Promise<{ seen: Seen; field: Field }> {
    const [seen] = await builder.see([await this.#loadViewable(params, request)]);
    const field = relationshipOf(seen!.entity, params.field);
    if (seen!.fields.includes(field)) return { seen: seen!, field };
    throw new AccessDeniedHttpError('You are not allowed to view this relationship.');
  }
}

export function relationshipOf(entity: Entity, name: string): Field {
  const field = entity.getFields().get(name);
  if (field && isRelationship(field)) return field;
  throw new NotFoundHttpError(`This resource has no relationship "${name}".`);
}
