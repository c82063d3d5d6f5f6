import { isDeepStrictEqual } from 'node:util';
import { didYouMean, HttpError, type MaybePromise, type Request, Response } from '@mortise/core';
import {
  type Bundle,
  type Entity,
  type EntityAccess,
  type EntityTypeManager,
  EntityValidationError,
  type Field,
  itemsOf,
  StaleEntityError,
} from '@mortise/module-entity';
import { badMember, JsonApiError, pointerTo } from './protocol.ts';
import {
  type CollectionParams,
  type ReadController,
  relationshipOf,
  type RelationshipParams,
  type ResourceParams,
} from './ReadController.ts';
import { type Linkage, readData, readLinkage, readResource, type SentResource } from './readDocument.ts';
import { nameOf, type ResourceTypes } from './ResourceTypes.ts';

type Steps = readonly (string | number)[];

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export class WriteController {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly reader: ReadController,
    private readonly types: EntityTypeManager,
    private readonly access: EntityAccess,
  ) {}

  async create(params: CollectionParams, request: Request): Promise<Response> {
    const bundle = this.resourceTypes.get(params);
    this.#require((await this.access.checkCreate(params.type, bundle.id)).isAllowed(), 'create');
    const show = this.reader.prepareResource(params, request);
    const sent = await readSent(request, bundle);
    if (sent.id !== undefined && !UUID.test(sent.id)) throw badMember(422, ['data', 'id'], 'An id has to be a UUID.');
    const bundleKey = this.types.getDefinition(params.type).keys?.bundle ?? 'bundle';
    const { langcode } = sent.attributes;
    const entity = await validly(
      () => this.types.getStorage(params.type).create({ [bundleKey]: bundle.id, uuid: sent.id, langcode }),
      (path) => ['data', 'attributes', path],
    );
    await this.#apply(sent, entity);
    return show(await save(entity), 201);
  }

  async update(params: ResourceParams, request: Request): Promise<Response> {
    const entity = await this.#loadFor('update', params);
    const show = this.reader.prepareResource(params, request);
    const sent = await readSent(request, this.resourceTypes.get(params));
    if (sent.id === undefined) throw badMember(400, ['data'], 'A resource that is updated needs its "id".');
    if (sent.id.toLowerCase() !== entity.uuid)
      throw badMember(409, ['data', 'id'], 'The id is not the one in the URL.');
    if (sent.revision !== undefined && sent.revision !== entity.revisionId)
      throw new StaleEntityError(entity.entityTypeId, entity.id);
    await this.#apply(sent, entity);
    return show(await save(entity));
  }

  async delete(params: ResourceParams): Promise<Response> {
    await (await this.#loadFor('delete', params)).delete();
    return new Response(null, { status: 204 });
  }

  async changeRelationship(params: RelationshipParams, request: Request): Promise<Response> {
    const entity = await this.#loadFor('update', params);
    const field = relationshipOf(entity, params.field);
    this.#require((await this.access.getFields(entity, 'edit')).includes(field), 'change the relationship of');
    if (request.method !== 'PATCH' && !field.multiple)
      throw new HttpError(400, `"${field.name}" has one value, so it is changed with PATCH.`);
    const sent = await this.#resolve(field, readLinkage(await readData(request), ['data']), ['data']);
    const stored = itemsOf(entity.get(field.name)) as number[];
    if (request.method === 'PATCH') await this.#replaceTargets(entity, field, sent);
    else
      entity.set(
        field.name,
        request.method === 'POST' ? [...new Set([...stored, ...sent])] : stored.filter((id) => !sent.includes(id)),
      );
    await save(entity, () => ['data']);
    return new Response(null, { status: 204 });
  }

  async #loadFor(operation: string, params: ResourceParams): Promise<Entity> {
    const entity = await this.reader.load(params);
    this.#require(await entity.access(operation), operation);
    return entity;
  }

  #require(isAllowed: boolean, verb: string): void {
    if (isAllowed) return;
    if (this.access.currentAccount().isAuthenticated())
      throw new HttpError(403, `You are not allowed to ${verb} this resource.`);
    throw new HttpError(401, `Send an API token to ${verb} this resource.`, {
      headers: { 'www-authenticate': 'Bearer' },
    });
  }

  /** Clients send back what they have read, so a field that they may not edit is fine as long as it is unchanged. */
  async #apply({ attributes, relationships }: SentResource, entity: Entity): Promise<void> {
    const [editable, viewable] = [
      await this.access.getFields(entity, 'edit'),
      await this.access.getFields(entity, 'view'),
    ];
    const change = async (
      member: string,
      name: string,
      set: (field: Field, steps: Steps) => unknown,
    ): Promise<void> => {
      const steps = ['data', member, name];
      const field = entity.getFields().get(name);
      if (!field)
        throw badMember(
          422,
          steps,
          `There is no field "${name}". ${didYouMean(
            name,
            editable.map((each) => each.name),
          )}`,
        );
      const belongs = field.target_type === undefined ? 'attributes' : 'relationships';
      if (member !== belongs) throw badMember(422, steps, `"${name}" belongs under "${belongs}".`);
      const before = entity.get(name);
      await set(field, steps);
      if (editable.includes(field) || (viewable.includes(field) && isDeepStrictEqual(before, entity.get(name)))) return;
      throw badMember(403, steps, `You are not allowed to change "${name}".`);
    };

    const fixed: Record<string, unknown> = {
      [this.resourceTypes.idAttribute(entity.entityTypeId)]: entity.id,
      langcode: entity.langcode,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (!Object.hasOwn(fixed, name)) await change('attributes', name, () => entity.set(name, value));
      else if (fixed[name] !== value)
        throw badMember(422, ['data', 'attributes', name], `"${name}" cannot be changed.`);
    }
    for (const [name, linkage] of relationships) {
      await change('relationships', name, async (field, steps) =>
        this.#replaceTargets(entity, field, await this.#resolve(field, linkage, [...steps, 'data'])),
      );
    }
  }

  /** What the client could not see, it cannot have meant to remove. */
  async #replaceTargets(entity: Entity, field: Field, ids: readonly number[]): Promise<void> {
    const [seen, hidden]: [number[], number[]] = [[], []];
    for (const target of await entity.referencedEntities(field.name))
      ((await isKnowable(target)) ? seen : hidden).push(target.id);
    if (isDeepStrictEqual(ids, seen)) return;
    const all = [...new Set([...ids, ...hidden])];
    entity.set(field.name, field.multiple ? all : all[0]);
  }

  /** A target that is hidden gets the same answer as one that does not exist. */
  async #resolve(field: Field, linkage: Linkage, steps: Steps): Promise<number[]> {
    if (Array.isArray(linkage) !== (field.multiple ?? false))
      throw badMember(
        400,
        steps,
        `"${field.name}" takes ${field.multiple ? 'a list of resource identifiers' : 'one resource identifier, or null'}.`,
      );
    const identifiers = [linkage ?? []].flat();
    const uuids = identifiers.map(({ id }) => id).filter((id) => UUID.test(id));
    const found = new Map(
      (await this.types.getStorage(field.target_type!).loadByProperties({ uuid: uuids })).map((target) => [
        target.uuid,
        target,
      ]),
    );
    const ids = [];
    for (const [index, { type, id }] of identifiers.entries()) {
      const target = found.get(id.toLowerCase());
      if (
        !target ||
        !isNamed({ entityTypeId: target.entityTypeId, id: target.bundle }, type) ||
        !(await isKnowable(target))
      ) {
        throw badMember(
          422,
          field.multiple ? [...steps, index] : steps,
          `There is no ${type} with the id ${id} that "${field.name}" can point at.`,
        );
      }
      ids.push(target.id);
    }
    return ids;
  }
}

async function isKnowable(entity: Entity): Promise<boolean> {
  return (await entity.access('view')) || entity.access('view label');
}

/** Some clients take the type from the last segment of the URL, which is the bundle alone. */
function isNamed({ entityTypeId, id }: Pick<Bundle, 'entityTypeId' | 'id'>, type: string): boolean {
  return type === `${entityTypeId}--${id}` || type === id;
}

async function readSent(request: Request, bundle: Bundle): Promise<SentResource> {
  const sent = readResource(await readData(request));
  if (!isNamed(bundle, sent.type))
    throw badMember(409, ['data', 'type'], `This address takes the type "${nameOf(bundle)}".`);
  return sent;
}

function save(entity: Entity, locate = (path: string): Steps => stepsTo(entity, path)): Promise<Entity> {
  return validly(() => entity.save(), locate);
}

/** Turns violations into errors that point into the request. */
async function validly(make: () => MaybePromise<Entity>, locate: (path: string) => Steps): Promise<Entity> {
  try {
    return await make();
  } catch (error) {
    if (!(error instanceof EntityValidationError)) throw error;
    const problems = error.violations.map(({ path, message }) => ({
      detail: message,
      source: pointerTo(locate(path)),
    }));
    throw new JsonApiError(error.violations.some(({ path }) => path === 'uuid') ? 409 : 422, problems);
  }
}

function stepsTo(entity: Entity, path: string): Steps {
  const [name = '', ...position] = path.split('.');
  const field = entity.getFields().get(name);
  if (!field) return name === 'uuid' ? ['data', 'id'] : ['data'];
  return field.target_type === undefined
    ? ['data', 'attributes', name, ...position]
    : ['data', 'relationships', name, ...(position.length > 0 ? ['data', ...position] : [])];
}
