import { createRequire } from 'node:module';
import type fresh from 'fresh';
import type parseRange from 'range-parser';
import type { HeaderBag } from './header-bag.ts';

type Asking = Readonly<{ method: string; headers: HeaderBag }>;
type Answer = { status: number; body: unknown; readonly headers: HeaderBag };

// Loaded on first use, to keep them out of the start time.
const require = createRequire(import.meta.url);
let isFresh: typeof fresh | undefined;
let readRanges: typeof parseRange | undefined;

/** Follows the order of RFC 9110, section 13.2.2. */
export function applyConditions({ method, headers: asked }: Asking, answer: Answer): void {
  const { values } = asked;
  const hasConditions =
    values['if-none-match'] ??
    values['if-modified-since'] ??
    values['if-match'] ??
    values['if-unmodified-since'] ??
    values.range;
  if (hasConditions === undefined || answer.status !== 200 || (method !== 'GET' && method !== 'HEAD')) return;
  const { body, headers } = answer;
  if (typeof body !== 'string' && !(body instanceof Uint8Array)) return;

  if (hasChanged(asked, headers)) refuse(answer, 412);
  else if (isKnown(asked, headers)) dropBody(answer, 304);
  else if (method === 'GET' && asked.has('range') && isSameVersion(asked.get('if-range'), headers))
    cut(answer, typeof body === 'string' ? Buffer.from(body) : body, asked.get('range')!);
}

function hasChanged(asked: HeaderBag, own: HeaderBag): boolean {
  const wanted = asked.get('if-match');
  if (wanted === null) return dateOf(own, 'last-modified') > dateOf(asked, 'if-unmodified-since');
  return wanted !== '*' && !wanted.match(/(?:W\/)?"[^"]*"/g)?.some((tag) => isStrongMatch(tag, own));
}

function isKnown(asked: HeaderBag, own: HeaderBag): boolean {
  // Not the request's Cache-Control: fetch() adds `no-cache` to each conditional request, and the library would obey it.
  return (isFresh ??= require('fresh') as typeof fresh)(
    {
      'if-none-match': asked.get('if-none-match') ?? undefined,
      'if-modified-since': asked.get('if-modified-since') ?? undefined,
    },
    { etag: own.get('etag') ?? undefined, 'last-modified': own.get('last-modified') ?? undefined },
  );
}

/** A part of one version must not be joined to a part of another. */
function isSameVersion(ifRange: string | null, own: HeaderBag): boolean {
  return ifRange === null || isStrongMatch(ifRange, own) || ifRange === own.get('last-modified');
}

function isStrongMatch(tag: string, own: HeaderBag): boolean {
  return tag.startsWith('"') && tag === own.get('etag');
}

function dateOf(headers: HeaderBag, name: string): number {
  return Date.parse(headers.get(name) ?? '');
}

/** A server may always send the whole instead, as this does for several ranges and for those that it cannot read. */
function cut(answer: Answer, bytes: Uint8Array, header: string): void {
  if (bytes.length === 0 || !/^bytes=/i.test(header)) return;
  // The last 500 bytes of a shorter body are all of it, where the library would find none.
  const wanted = header.replace(
    /([=,]\s*-)(\d+)/g,
    (_, start: string, count: string) => start + Math.min(Number(count), bytes.length),
  );
  const ranges = (readRanges ??= require('range-parser') as typeof parseRange)(bytes.length, wanted, { combine: true });
  if (ranges === -1) {
    refuse(answer, 416);
    answer.headers.set('content-range', `bytes */${bytes.length}`);
  } else if (ranges !== -2 && ranges.length === 1) {
    const { start, end } = ranges[0]!;
    answer.status = 206;
    answer.body = bytes.subarray(start, end + 1);
    answer.headers.delete('content-length');
    answer.headers.set('content-range', `bytes ${start}-${end}/${bytes.length}`);
  }
}

/** A cache must not keep the refusal for as long as it would have kept the content. */
function refuse(answer: Answer, status: number): void {
  dropBody(answer, status);
  answer.headers.set('cache-control', 'no-store');
}

function dropBody(answer: Answer, status: number): void {
  answer.status = status;
  answer.body = null;
  for (const name of ['content-type', 'content-length', 'content-encoding']) answer.headers.delete(name);
}
