import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { HttpClient } from '../src/http/http-client.ts';

const client = new HttpClient([], 30);
const textAt = async (...args: Parameters<HttpClient['get']>) => (await client.get(...args)).text();
const failureOf = (url: string) => client.get(url).then(String, (error: unknown) => inspect(error, { depth: 9 }));

async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { server, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

const echo: RequestListener = ({ url, headers }, response) => {
  const credentials = headers.authorization?.replace(/^Basic (.*)/, (_, pair: string) =>
    Buffer.from(pair, 'base64').toString(),
  );
  if (url!.startsWith('/to/')) response.writeHead(302, { location: url!.slice(4) }).end();
  else if (url === '/broken') response.destroy();
  else response.writeHead(url === '/denied' ? 401 : 200).end(credentials ?? 'anonymous');
};

beforeEach(() => {
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY'])
    for (const spelling of [name, name.toLowerCase()]) vi.stubEnv(spelling, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

describe('credentials in a URL', () => {
  it('are sent as Basic, within their origin only', async () => {
    const [{ host }, other] = [await listen(echo), await listen(echo)];

    expect([
      await textAt(`http://key:p%2Fw%C3%A9%@${host}/`),
      await textAt(`http://key@${host}/`),
      await textAt(`http://key:pw@${host}/`, { headers: { authorization: 'Bearer own' } }),
      await textAt(`http://key:pw@${host}/to//here`),
      await textAt(`http://key:pw@${host}/to/http://${other.host}/`),
    ]).toEqual(['key:p/wé%', 'key:', 'Bearer own', 'key:pw', 'anonymous']);
  });

  it('are in no error', async () => {
    const { host } = await listen(echo);
    for (const url of [
      `http://key:s3cret@${host}/denied`,
      `http://key:s3cret@${host}/broken`,
      `http://key:s3cret/x@${host}/`,
      `http://key:s3cret?x@${host}/`,
      `ftp://key:s3cret@${host}/`,
      `key:s3cret@${host}`,
    ]) {
      const shown = await failureOf(url);
      expect(shown).toContain('HttpClientError');
      expect(shown).not.toMatch(new RegExp(`s3cret|${btoa('key:s3cret').slice(0, 12)}`));
    }
  });
});

it.each([0, Infinity, 1e7])('waits with a timeout of %d, until the caller gives up', async (timeout) => {
  const controller = new AbortController();
  const { host } = await listen(({ url }, response) =>
    url === '/never' ? controller.abort(new Error('Enough')) : setTimeout(() => response.end('late'), 20),
  );

  expect(await textAt(`http://${host}/`, { timeout })).toBe('late');
  await expect(client.get(`http://${host}/never`, { timeout, signal: controller.signal })).rejects.toThrow('Enough');
});

describe('a proxy', () => {
  it('in HTTP_PROXY gets the request and its own credentials, unless NO_PROXY names the host', async () => {
    const [{ host }, exempt] = [await listen(echo), await listen(echo)];
    const proxy = await listen(({ url, headers }, response) =>
      response.end(`${url} ${headers['proxy-authorization']}`),
    );
    vi.stubEnv('HTTP_PROXY', `me:pw@${proxy.host}`);
    vi.stubEnv('NO_PROXY', `example.test, ${exempt.host}`);

    expect([
      await textAt(`http://${host}/a?b`),
      await textAt(`http://${exempt.host}/`),
      await textAt(`http://${exempt.host}/to/http://${host}/c`),
    ]).toEqual([`http://${host}/a?b Basic ${btoa('me:pw')}`, 'anonymous', `http://${host}/c Basic ${btoa('me:pw')}`]);
  });

  it('in https_proxy is asked for a tunnel, and its refusal is named', async () => {
    const [{ host }, proxy] = [await listen(echo), await listen(echo)];
    const tunnels: unknown[] = [];
    proxy.server.on('connect', ({ url }, socket) => {
      tunnels.push(url);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    vi.stubEnv('https_proxy', `http://${proxy.host}`);

    await expect(client.get(`https://${host}/`)).rejects.toThrow('Proxy response (403)');
    expect([tunnels, await textAt(`http://${host}/`)]).toEqual([[host], 'anonymous']);
  });

  it('that is not a URL is named without its password', async () => {
    const { host } = await listen(echo);
    vi.stubEnv('HTTP_PROXY', `http://me:s3cret/@${host}`);
    const shown = await failureOf(`http://${host}/`);

    expect(shown).toContain('HTTP_PROXY is not a URL');
    expect(shown).not.toContain('s3cret');
  });
});
