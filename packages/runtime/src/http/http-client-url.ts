import { unescape } from 'node:querystring';

/** Removes a user name and password from the URL, and gives the Authorization header that stands for them. */
export function takeCredentials(url: URL): string | undefined {
  if (url.username === '' && url.password === '') return undefined;
  const pair = `${unescape(url.username)}:${unescape(url.password)}`;
  [url.username, url.password] = ['', ''];
  return `Basic ${Buffer.from(pair).toString('base64')}`;
}

/** For messages: without credentials, and without the query, which may hold a key. */
export function describeUrl(url: URL): string {
  // An unescaped "/" after the digits in "key:123/x@host" makes a port and a path of the password.
  const hasStrayPassword = /[^/]@/.test(url.pathname + url.hash) && url.port !== '';
  return hasStrayPassword ? describeNonUrl(url.href) : url.origin + url.pathname;
}

/** No parser says where the password ends in text that is not a URL, so all up to the last "@" is hidden. */
export function describeNonUrl(text: string): string {
  return text.replace(/^([a-z][a-z\d+.-]*:\/\/)?.*@/is, '$1***@').split('?')[0]!;
}
