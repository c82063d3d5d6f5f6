import { HttpError, type Request } from '@mortise/core';
import { badMember, type Identifier, MEDIA_TYPE, type Steps } from './protocol.ts';

type Members = Readonly<Record<string, unknown>>;

export type Linkage = Identifier | readonly Identifier[] | null;

export type SentResource = Readonly<{
  type: string;
  id: string | undefined;
  attributes: Members;
  relationships: ReadonlyMap<string, Linkage>;
  /** `meta.revision`, where the client has sent back the one that it read. */
  revision: unknown;
  /** `meta.draft`: whether to save it as a draft, or to make it live. */
  draft: boolean | undefined;
  /** `meta.rebase`: the draft's values are to win over live ones that have changed since. */
  rebase: boolean;
}>;

/** The `data` of the request's body. */
export async function readData(request: Request): Promise<unknown> {
  if (request.headers.get('content-type')?.split(';')[0]!.trim().toLowerCase() !== MEDIA_TYPE)
    throw new HttpError(415, `Send the body as ${MEDIA_TYPE}, without parameters.`);
  const document = membersAt(await request.json(), []);
  if (!Object.hasOwn(document, 'data')) throw badMember(400, [], 'The document needs the member "data".');
  // Ignoring it would publish what was meant as a draft.
  if (typeof document.meta === 'object' && document.meta !== null && 'draft' in document.meta)
    throw badMember(400, ['meta', 'draft'], 'Move "meta" with "draft" into "data", beside "attributes".');
  return document.data;
}

export function readResource(data: unknown): SentResource {
  const { type, id, attributes = {}, relationships = {}, meta = {} } = membersAt(data, ['data']);
  if (typeof type !== 'string') throw badMember(400, ['data', 'type'], 'A resource needs a "type".');
  if (id !== undefined && typeof id !== 'string') throw badMember(400, ['data', 'id'], 'An "id" is text.');
  const linkages = Object.entries(membersAt(relationships, ['data', 'relationships'])).map(
    ([name, relationship]): [string, Linkage] => {
      const steps = ['data', 'relationships', name];
      if (!Object.hasOwn(membersAt(relationship, steps), 'data'))
        throw badMember(400, steps, 'A relationship needs the member "data".');
      return [name, readLinkage((relationship as Members).data, [...steps, 'data'])];
    },
  );
  const { revision, draft, rebase } = membersAt(meta, ['data', 'meta']);
  if (draft !== undefined && typeof draft !== 'boolean')
    throw badMember(400, ['data', 'meta', 'draft'], '"draft" is true or false.');
  return {
    type,
    id,
    attributes: membersAt(attributes, ['data', 'attributes']),
    relationships: new Map(linkages),
    revision,
    draft,
    rebase: rebase === true,
  };
}

export function readLinkage(data: unknown, steps: Steps): Linkage {
  const one = (item: unknown, at: Steps): Identifier => {
    const { type, id } = membersAt(item, at);
    if (typeof type === 'string' && typeof id === 'string') return { type, id };
    throw badMember(400, at, 'A resource identifier needs a "type" and an "id".');
  };
  if (data === null) return null;
  return Array.isArray(data) ? data.map((item, index) => one(item, [...steps, index])) : one(data, steps);
}

function membersAt(value: unknown, steps: Steps): Members {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Members;
  throw badMember(400, steps, `${steps.length === 0 ? 'The document' : `"${steps.join('/')}"`} has to be an object.`);
}
