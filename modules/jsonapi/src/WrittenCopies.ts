import { NotFoundHttpError, type Request } from '@mortise/core';
import type { Entity, EntityTypeManager } from '@mortise/module-entity';
import { badMember, badParameter, prefixOf } from './protocol.ts';
import type { SentResource } from './readDocument.ts';
import { readVersion, type ResourceParams, Resources } from './Resources.ts';
import type { ResourceTypes } from './ResourceTypes.ts';

/**
 * Finds the language and the version that a write is aimed at. Unlike a read, it never falls back to another language,
 * and Accept-Language has no say.
 */
export class WrittenCopies {
  readonly #resources: Resources;

  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly types: EntityTypeManager,
  ) {
    this.#resources = new Resources(resourceTypes, types);
  }

  /** With a document, a translation that does not exist is added. Without one, it is a 404. */
  async toUpdate(params: ResourceParams, request: Request, sent?: SentResource): Promise<Entity> {
    const isLatest = isWorkingCopy(request) || sent?.draft === true;
    const original = await this.#resources.load(params, isLatest);
    const langcode = this.#langcodeOf(params, original, sent?.attributes.langcode ?? prefixOf(request));
    const found = await this.#find(original, langcode, isLatest);
    if (found) return found;
    // Whoever may not change the original is refused on that.
    if (!(await original.access('update'))) return original;
    if (!sent) throw noTranslation(langcode);
    try {
      return original.addTranslation(langcode);
    } catch (error) {
      throw badMember(
        422,
        ['data', 'attributes', 'langcode'],
        (error as Error).message.split('\n')[0]!.replace(/^\[\w+\] /, ''),
      );
    }
  }

  async toDelete(params: ResourceParams, request: Request): Promise<Entity> {
    const isLatest = isWorkingCopy(request);
    const original = await this.#resources.load(params, isLatest);
    const langcode = this.#langcodeOf(params, original, prefixOf(request));
    const found = await this.#find(original, langcode, isLatest);
    if (found?.isDraft() === isLatest) return found;
    if (!(await original.access(isLatest ? 'update' : 'delete'))) return original;
    throw isLatest
      ? new NotFoundHttpError('This resource has no draft. Leave out resourceVersion to delete the resource itself.')
      : noTranslation(langcode);
  }

  async #find(original: Entity, langcode: string, isLatest: boolean): Promise<Entity | undefined> {
    if (isLatest) return this.types.getStorage(original.entityTypeId).loadLatest(original.id, langcode);
    return original.hasTranslation(langcode) ? original.getTranslation(langcode) : undefined;
  }

  #langcodeOf(params: ResourceParams, original: Entity, named: unknown): string {
    return this.resourceTypes.get(params).translatable && typeof named === 'string' ? named : original.langcode;
  }
}

function isWorkingCopy(request: Request): boolean {
  const version = readVersion(request);
  if (typeof version === 'number')
    throw badParameter('resourceVersion', 'An old revision cannot be changed. Send its values to the resource itself.');
  return version === 'working-copy';
}

function noTranslation(langcode: string): NotFoundHttpError {
  return new NotFoundHttpError(`This resource has no translation into "${langcode}".`);
}
