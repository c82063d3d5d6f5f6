import { isDeepStrictEqual } from 'node:util';
import { type Database, didYouMean, HttpError, type MaybePromise, type Request, Response } from '@mortise/core';
import {
  type Bundle,
  type Entity,
  type EntityAccess,
  type EntityTypeManager,
  EntityValidationError,
  type Field,
  StaleEntityError,
} from '@mortise/module-entity';
import { checkPreconditions, hasPreconditions, withTag } from './entityTags.ts';
import { badMember, JsonApiError, pointerTo, prefixOf, type Steps, UUID } from './protocol.ts';
import { type ReadController, relationshipOf, type RelationshipParams } from './ReadController.ts';
import { readData, readLinkage, readResource, type SentResource } from './readDocument.ts';
import { isRelationship, keyOf, referencesOf, setReferences } from './references.ts';
import { type CollectionParams, readVersion, type ResourceParams } from './Resources.ts';
import { isNamed, nameOf, type ResourceTypes } from './ResourceTypes.ts';
import { Targets } from './Targets.ts';
import { WrittenCopies } from './WrittenCopies.ts';

/** Answers JSON:API requests that create, update or delete resources and relationships. */
export class WriteController {
  readonly #targets: Targets;
  readonly #copies: WrittenCopies;

  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly reader: ReadController,
    private readonly types: EntityTypeManager,
    private readonly access: EntityAccess,
    private readonly database: Database,
  ) {
    this.#targets = new Targets(resourceTypes, types);
    this.#copies = new WrittenCopies(resourceTypes, types);
  }

  async create(params: CollectionParams, request: Request): Promise<Response> {
    const bundle = this.resourceTypes.get(params);
    this.#require((await this.access.checkCreate(params.type, bundle.id)).isAllowed(), 'create');
    const show = this.reader.prepareResource(params, request);
    if (!hasPreconditions(request)) return show(await this.#create(bundle, request), 201);
    // Before the transaction, so that a slow client holds up no other writer.
    await request.bytes();
    const entity = await this.database.transaction(async () => {
      checkPreconditions(request, (await this.reader.collection(params, request)).headers.get('etag')!);
      return this.#create(bundle, request);
    });
    return show(entity, 201);
  }

  async update(params: ResourceParams, request: Request): Promise<Response> {
    const show = this.reader.prepareResource(params, request);
    // What is wrong with the document is said after access has been checked.
    const peeked = await readSent(request, this.resourceTypes.get(params)).catch(() => undefined);
    const load = (): Promise<Entity> => this.#copies.toUpdate(params, request, peeked);
    const updated = await this.#change('update', load, async (entity) => {
      checkPreconditions(request, entity);
      const sent = peeked ?? (await readSent(request, this.resourceTypes.get(params)));
      if (sent.id === undefined) throw badMember(400, ['data'], 'A resource that is updated needs its "id".');
      if (sent.id.toLowerCase() !== entity.uuid)
        throw badMember(409, ['data', 'id'], 'The id is not the one in the URL.');
      // A translation that is being added has no revision to be behind.
      if (sent.revision !== undefined && entity.revisionId > 0 && sent.revision !== entity.revisionId)
        throw badMember(
          409,
          ['data', 'meta', 'revision'],
          'The resource has changed since that revision. Read it again, and repeat the change.',
        );
      if (entity.revisionId === 0 && !this.reader.hasLanguage(entity.langcode))
        throw badMember(
          422,
          ['data', 'attributes', 'langcode'],
          `The site has no language "${entity.langcode}". Add it to the config locale.settings first.`,
        );
      await this.#apply(sent, entity);
      if (sent.rebase && entity.isDraft())
        await validly(
          () =>
            this.types
              .getStorage(params.type)
              .rebaseDraft(entity)
              .then(() => entity),
          (path) => stepsTo(entity, path),
        );
      await save(entity, sent.draft);
    });
    return show(updated);
  }

  /** At the address of a draft or a translation, it deletes only that. */
  async delete(params: ResourceParams, request: Request): Promise<Response> {
    this.reader.prepareResource(params, request);
    const isDraft = readVersion(request) === 'working-copy';
    const load = (): Promise<Entity> => this.#copies.toDelete(params, request);
    await this.#change(isDraft ? 'update' : 'delete', load, async (entity) => {
      checkPreconditions(request, entity);
      if (isDraft) await this.types.getStorage(params.type).discardDraft(entity);
      else if (entity.isDefaultTranslation()) await entity.delete();
      else await entity.getTranslation(entity.getTranslationLanguages()[0]!).removeTranslation(entity.langcode).save();
    });
    return new Response(null, { status: 204 });
  }

  async changeRelationship(params: RelationshipParams, request: Request): Promise<Response> {
    const { method } = request;
    const { query } = this.reader.begin(request);
    const changed = await this.#change(
      'update',
      () => this.#copies.toUpdate(params, request),
      async (entity) => {
        const field = relationshipOf(entity, params.field);
        this.#require((await this.access.getFields(entity, 'edit')).includes(field), 'change the relationship of');
        if (method !== 'PATCH' && !field.multiple)
          throw new HttpError(403, `"${field.name}" has one value, so it is changed with PATCH.`);
        query.includesThrough(this.resourceTypes.get(params), field);
        query.checkListParameters(this.resourceTypes.targetsOf(field));
        checkPreconditions(request, entity);
        const linkage = readLinkage(await readData(request), ['data']);
        // Removing a target that does not exist succeeds.
        const sent = await this.#targets.find(field, linkage, ['data'], { skipsMissing: method === 'DELETE' });
        const [stored, keys] = [referencesOf(entity, field), new Set(sent.map(keyOf))];
        if (method === 'PATCH') await this.#targets.replace(entity, field, sent);
        else
          setReferences(
            entity,
            field,
            method === 'POST' ? [...stored, ...sent] : stored.filter((each) => !keys.has(keyOf(each))),
          );
        await save(entity, undefined, () => ['data']);
      },
    );
    return withTag(new Response(null, { status: 204 }), changed);
  }

  async #create(bundle: Bundle, request: Request): Promise<Entity> {
    const sent = await readSent(request, bundle);
    if (sent.id !== undefined && !UUID.test(sent.id)) throw badMember(422, ['data', 'id'], 'An id has to be a UUID.');
    const bundleKey = this.types.getDefinition(bundle.entityTypeId).keys?.bundle ?? 'bundle';
    const { langcode = bundle.translatable ? prefixOf(request) : undefined } = sent.attributes;
    const entity = await validly(
      () => this.types.getStorage(bundle.entityTypeId).create({ [bundleKey]: bundle.id, uuid: sent.id, langcode }),
      (path) => ['data', 'attributes', path],
    );
    await this.#apply(sent, entity);
    return save(entity, sent.draft);
  }

  /**
   * Storage refuses a copy that another writer has overtaken, so what was checked on the copy holds for the write.
   * An overtaken request is judged afresh, in a transaction where nobody can overtake it again.
   */
  async #change(
    operation: string,
    load: () => Promise<Entity>,
    write: (entity: Entity) => Promise<void>,
  ): Promise<Entity> {
    const attempt = async (): Promise<Entity> => {
      const entity = await load();
      this.#require(await entity.access(operation), operation);
      await write(entity);
      return entity;
    };
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof StaleEntityError)) throw error;
      return this.database.transaction(attempt).catch((again: unknown) => {
        if (!(again instanceof StaleEntityError) || again.fields.length === 0) throw again;
        throw new HttpError(
          409,
          `Another change conflicts with this one in: ${again.fields.join(', ')}. Send the live values of those fields, or "rebase": true in "meta" to keep the draft's.`,
        );
      });
    }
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
      const belongs = isRelationship(field) ? 'relationships' : 'attributes';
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
        this.#targets.replace(entity, field, await this.#targets.find(field, linkage, [...steps, 'data'])),
      );
    }
  }
}

async function readSent(request: Request, bundle: Bundle): Promise<SentResource> {
  const sent = readResource(await readData(request));
  if (!isNamed(bundle, sent.type))
    throw badMember(409, ['data', 'type'], `This address takes the type "${nameOf(bundle)}".`);
  return sent;
}

/** Unless it is told otherwise, a draft stays a draft. */
function save(
  entity: Entity,
  asDraft = entity.isDraft(),
  locate = (path: string): Steps => stepsTo(entity, path),
): Promise<Entity> {
  return validly(() => (asDraft ? entity.saveDraft() : entity.save()), locate);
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
  return !isRelationship(field)
    ? ['data', 'attributes', name, ...position]
    : ['data', 'relationships', name, ...(position.length > 0 ? ['data', ...position] : [])];
}
