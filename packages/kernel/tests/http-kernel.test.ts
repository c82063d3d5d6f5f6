import { setImmediate } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import {
  html,
  HttpError,
  type HttpMiddleware,
  KernelEvents,
  LocalRedirectResponse,
  Request,
  Response,
} from '../src/index.ts';
import { failWith, kernelWith } from './kernel.ts';

it('passes through middleware and events in order, and terminates after sending', async () => {
  const log: string[] = [];
  const layer = (name: string): HttpMiddleware => ({
    async handle(request, next) {
      log.push(`>${name}`);
      const response = await next(request);
      log.push(`<${name}`);
      return response;
    },
    terminate: () => void log.push(`end:${name}`),
  });
  const { kernel, dispatcher } = kernelWith({ '/': () => ({}) }, { middleware: [layer('a'), layer('b')] });
  for (const [key, name] of Object.entries(KernelEvents)) dispatcher.addListener(name, () => log.push(key));
  await kernel.serve(new Request('/'), () => setImmediate().then(() => void log.push('sent')));
  expect(log.join(' ')).toBe('>a >b REQUEST CONTROLLER VIEW RESPONSE <b <a sent end:a end:b TERMINATE');
});

it('makes no promise when nothing else does, and sends data as JSON and markup as HTML', () => {
  const { kernel } = kernelWith({ '/data/{x}': (params) => params, '/page/{x}': ({ x }) => html`<b>${x}</b>` });
  expect(kernel.handle(new Request('/data/1'))).toMatchObject({ body: '{"x":"1"}' });
  expect(kernel.handle(new Request('/page/%3C%22'))).toMatchObject({ body: '<b>&lt;&quot;</b>' });
});

it('lets listeners answer early, swap the controller, render its result and recover from an error', async () => {
  const { kernel, dispatcher } = kernelWith({ '/': () => 'original' });
  dispatcher.addListener(
    KernelEvents.REQUEST,
    (event) => event.request.search && event.setResponse(new Response('early')),
    33,
  );
  dispatcher.addListener(KernelEvents.CONTROLLER, (event) => event.setController(() => 'swapped'));
  dispatcher.addListener(KernelEvents.VIEW, (event) =>
    event.setResponse(new Response(event.getControllerResult() as string)),
  );
  dispatcher.addListener(KernelEvents.EXCEPTION, (event) => event.setResponse(new Response('recovered')));
  dispatcher.addListener(KernelEvents.RESPONSE, ({ response }) => (response.body = `${response.body as string}!`));
  const bodies = ['/gone?early', '/', '/gone'].map(async (path) => (await kernel.handle(new Request(path))).body);
  expect(await Promise.all(bodies)).toEqual(['early!', 'swapped!', 'recovered!']);
});

it.each([
  ['GET', '/gone', 404, {}],
  ['GET', '/closed', 403, {}],
  ['GET', 'open', 400, {}],
  ['PUT', '/open', 405, { allow: 'GET, POST, HEAD' }],
  ['OPTIONS', '/open', 200, { allow: 'GET, POST' }],
  ['GET', '//example.org//a?b', 302, { location: '/example.org/a?b' }],
])('answers %s %s with %i, and calls no controller', async (method, path, status, headers) => {
  const controller = vi.fn();
  const { kernel, errors } = kernelWith({ '/open': controller, '/closed': controller });
  const response = await kernel.handle(new Request(path, { method }));
  expect([response.status, Object.fromEntries(response.headers)]).toMatchObject([status, headers]);
  expect([controller.mock.calls, errors]).toEqual([[], []]);
});

it.each([
  [new Error('secret'), false, 500, false],
  [new HttpError(503, 'secret'), false, 503, false],
  [new HttpError(409, 'secret'), false, 409, true],
  [new Error('secret'), true, 500, true],
])('shows or hides %s when debug is %s', async (error, debug, status, shown) => {
  const { kernel, errors } = kernelWith({ '/': failWith(error) }, { debug });
  for (const accept of ['text/html', 'application/json']) {
    const response = await kernel.handle(new Request('/', { headers: { accept } }));
    expect(response.headers.get('content-type')).toContain(accept);
    expect([response.status, (response.body as string).includes('secret')]).toEqual([status, shown]);
  }
  expect(errors).toEqual(status < 500 ? [] : [error, error]);
});

it.each(Object.values(KernelEvents))('still answers, and reports it, when a %s listener throws', async (name) => {
  const { kernel, dispatcher, errors } = kernelWith({ '/': () => (name === KernelEvents.EXCEPTION ? undefined : {}) });
  const error = new Error('broken');
  dispatcher.addListener(name, failWith(error));
  const sent: number[] = [];
  await kernel.serve(new Request('/'), ({ status }) => void sent.push(status));
  expect(sent).toEqual([name === KernelEvents.TERMINATE ? 200 : 500]);
  expect(errors).toContain(error);
});

it('keeps interleaved requests and their sub-requests apart, and checks access in those but skips middleware', async () => {
  const handle = vi.fn<HttpMiddleware['handle']>((request, next) => next(request));
  const { kernel, stack } = kernelWith(
    {
      '/main/{n}': async ({ n }): Promise<Response> => {
        await setImmediate();
        expect((await kernel.handle(new Request('/closed'), 'sub')).status).toBe(403);
        return kernel.handle(new Request(`/sub/${n}`), 'sub');
      },
      '/sub/{n}': async (): Promise<unknown> => {
        await setImmediate();
        return [stack.getCurrentRequest()?.path, stack.getParentRequest()?.path, stack.getMainRequest()?.path];
      },
      '/closed': () => ({}),
    },
    { middleware: [{ handle }] },
  );
  const numbers = [...Array(20).keys()];
  const bodies = await Promise.all(numbers.map(async (n) => (await kernel.handle(new Request(`/main/${n}`))).body));
  expect(bodies).toEqual(numbers.map((n) => JSON.stringify([`/sub/${n}`, `/main/${n}`, `/main/${n}`])));
  expect(handle).toHaveBeenCalledTimes(20);
  expect(stack.getCurrentRequest()).toBeUndefined();
});

it.each([
  ['/é b', '/%C3%A9%20b'],
  ['/a\r\nb: c', '/a%0D%0Ab:%20c'],
  ['https://example.com/a', 'https://example.com/a'],
  ['http://example.com/a', null],
  ['https://example.com@example.org', null],
  ['//example.org', null],
  ['/\\example.org', null],
  ['/\t/example.org', null],
  ['javascript:alert(1)', null],
])('redirects locally to %j as %s', async (target, location) => {
  const { kernel } = kernelWith({ '/': () => new LocalRedirectResponse(target) });
  const { status, headers } = await kernel.handle(new Request('https://example.com/'));
  expect([status, headers.get('location')]).toEqual([location ? 302 : 400, location]);
});
