import { createHash } from 'node:crypto';
import { HttpError, type Request, type Response } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';

/**
 * Gives a response its ETag. That of a resource or relationship is `"STATE.BODY"`. A read is compared by the whole,
 * and a write by the state alone, so the tag from any reader, fieldset or include will do for it.
 */
export function withTag(response: Response, entity?: Entity): Response {
  const parts = [entity && stateOf(entity), typeof response.body === 'string' && digest(response.body)];
  response.headers.set('etag', `"${parts.filter(Boolean).join('.')}"`);
  return response;
}

export function hasPreconditions({ headers }: Request): boolean {
  return headers.has('if-match') || headers.has('if-none-match');
}

/** Throws the 412 that a write's If-Match or If-None-Match calls for. A collection is given as its present ETag. */
export function checkPreconditions({ headers }: Request, target: Entity | string): void {
  const state = typeof target === 'string' ? stateIn(target) : stateOf(target);
  const findCurrent = (header: string): string[] =>
    header === '*' ? [header] : (header.match(/(?:W\/)?"[^"]*"/g) ?? []).filter((tag) => stateIn(tag) === state);

  const wanted = headers.get('if-match');
  if (wanted !== null) {
    const current = findCurrent(wanted);
    if (current.length === 0)
      throw new HttpError(
        412,
        'If-Match does not have the current ETag, so nothing was changed. Read this address again, and send the ETag that it gives, with its quotes.',
      );
    if (current.every((tag) => tag.startsWith('W/')))
      throw new HttpError(
        412,
        'If-Match takes no weak ETag, so nothing was changed. Leave out the W/, which a proxy adds when it compresses.',
      );
  }
  if (findCurrent(headers.get('if-none-match') ?? '').length > 0)
    throw new HttpError(412, 'If-None-Match matches what is here, so nothing was changed. Leave it out to write.');
}

/** A translation that is being added has the state of the original, which is what its address showed. */
function stateOf(entity: Entity): string {
  const { uuid, id, revisionId } =
    entity.revisionId === 0 ? entity.getTranslation(entity.getTranslationLanguages()[0]!) : entity;
  return digest(`${uuid} ${id} ${revisionId}`);
}

function stateIn(tag: string): string {
  return tag.split(/[".]/)[1]!;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 22);
}
