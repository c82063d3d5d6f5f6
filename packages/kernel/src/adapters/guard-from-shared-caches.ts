import type { HeaderBag } from '../http/header-bag.ts';

const FOR_ONE_VISITOR = 'private, no-cache';
const CREDENTIALS = ['Cookie', 'Authorization'];
const BY_CREDENTIALS = CREDENTIALS.join(', ');

const KEPT_OUT = /(?:^|,)\s*(?:private|no-store)\s*(?:,|$)/i;
const MEANT_FOR_ALL = /\b(?:public|s-maxage|no-cache)\b/i;
const FOR_SHARED_CACHES = /^(?:public|s-maxage=.*|)$/i;

/** Keeps a proxy or CDN from giving one visitor what was made for another. */
export function guardFromSharedCaches(asked: HeaderBag, headers: HeaderBag): void {
  const { values } = headers;
  const policy = values['cache-control'];
  if (policy === undefined && values.expires === undefined) values['cache-control'] = FOR_ONE_VISITOR;
  else guardOwnPolicy(asked, headers, String(policy ?? ''));
}

function guardOwnPolicy(asked: HeaderBag, headers: HeaderBag, policy: string): void {
  if (KEPT_OUT.test(policy)) return;
  const { values } = headers;
  const isPersonal =
    values['set-cookie'] !== undefined ||
    ((asked.values.cookie ?? asked.values.authorization) !== undefined && !MEANT_FOR_ALL.test(policy));
  if (isPersonal) {
    const others = policy.split(',').map((directive) => directive.trim());
    values['cache-control'] = ['private', ...others.filter((each) => !FOR_SHARED_CACHES.test(each))].join(', ');
  } else if (!policy.includes('immutable')) {
    values.vary = values.vary === undefined ? BY_CREDENTIALS : withCredentials(headers.get('vary')!);
  }
}

function withCredentials(vary: string): string {
  const named = vary.toLowerCase().split(/\s*,\s*/);
  if (named.includes('*')) return '*';
  return [vary, ...CREDENTIALS.filter((name) => !named.includes(name.toLowerCase()))].join(', ');
}
