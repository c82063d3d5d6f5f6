import { AccessDeniedHttpError, NotFoundHttpError, type Request } from '@mortise/core';
import type { Entity, EntityTypeManager } from '@mortise/module-entity';
import { badParameter } from './protocol.ts';
import { nameOf, type ResourceTypes } from './ResourceTypes.ts';

export type CollectionParams = Readonly<{ type: string; bundle: string }>;
export type ResourceParams = CollectionParams & Readonly<{ uuid: string }>;

/** What `resourceVersion` asks for. A number is a revision. */
export type Version = 'live' | 'working-copy' | number;

export function readVersion({ query }: Request): Version {
  const written = query.get('resourceVersion') ?? 'rel:latest-version';
  if (written === 'rel:latest-version') return 'live';
  if (written === 'rel:working-copy') return 'working-copy';
  if (/^id:[1-9]\d{0,14}$/.test(written)) return Number(written.slice('id:'.length));
  throw badParameter(
    'resourceVersion',
    'A version is rel:latest-version, rel:working-copy, or id: and the number of a revision.',
  );
}

/** Finds the language and the version of an entity that an address stands for. */
export class Resources {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
  ) {}

  /** The live original. With `orDraft`, also an entity that is only a draft so far. It checks no access. */
  async load(params: ResourceParams, orDraft: boolean): Promise<Entity> {
    const [bundle, storage] = [this.resourceTypes.get(params), this.types.getStorage(params.type)];
    const uuid = /^[\da-f-]{36}$/i.test(params.uuid) ? params.uuid.toLowerCase() : undefined;
    let [entity] = uuid === undefined ? [] : await storage.loadByProperties({ uuid });
    if (!entity && orDraft && uuid !== undefined) [entity] = await storage.loadDrafts({ uuid, limit: 1 });
    if (entity?.bundle === bundle.id && (!entity.isDraft() || (await entity.access('view')))) return entity;
    throw new NotFoundHttpError(`There is no ${nameOf(bundle)} with this id.`);
  }

  /** `getLangcode` gives the language of the request. */
  async loadViewable(params: ResourceParams, version: Version, getLangcode: () => string): Promise<Entity> {
    const original = await this.load(params, version !== 'live');
    const live = await original.inLanguage();
    const entity =
      version === 'live'
        ? live
        : version === 'working-copy'
          ? await this.workingCopyOf(live, getLangcode)
          : await this.#revisionOf(live, version, getLangcode);
    if (await entity.access('view')) return entity;
    throw new AccessDeniedHttpError('You are not allowed to view this resource.');
  }

  /** To someone who may not see the draft, it is the live entity, so that nothing says there is one. */
  async workingCopyOf(live: Entity, getLangcode: () => string): Promise<Entity> {
    for (const langcode of this.#languagesFor(live, getLangcode)) {
      const latest = await this.types.getStorage(live.entityTypeId).loadLatest(live.id, langcode);
      if (latest && (await latest.access('view'))) return latest;
    }
    return live;
  }

  async #revisionOf(live: Entity, revisionId: number, getLangcode: () => string): Promise<Entity> {
    const working = await this.workingCopyOf(live, getLangcode);
    const current = [live, working].find((each) => each.revisionId === revisionId);
    if (current) return current;
    if (!(await live.access('view revisions')))
      throw new AccessDeniedHttpError('You are not allowed to view the revisions of this resource.');
    for (const langcode of this.#languagesFor(live, getLangcode)) {
      const revision = await this.types.getStorage(live.entityTypeId).loadRevision(live.id, revisionId, langcode);
      if (revision) return revision;
    }
    throw new NotFoundHttpError(`This resource has no revision ${revisionId} in this language.`);
  }

  /** The request's language may have a draft, and no live translation yet. */
  #languagesFor(live: Entity, getLangcode: () => string): Set<string> {
    const { translatable } = this.resourceTypes.find(live.entityTypeId, live.bundle) ?? {};
    return new Set(translatable ? [getLangcode(), live.langcode] : [live.langcode]);
  }
}
