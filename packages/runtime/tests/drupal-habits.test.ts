import { failureOf, openRoute } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const withRoutes = (routes: string) =>
  testSite({
    inlineModules: {
      a: {
        routing: "route_callbacks: ['./src/routes.js']",
        'src/routes.js': `import { JsonResponse, Route } from '@mortise/core';\nexport const routes = () => (${routes});`,
      },
    },
  });

it("takes a route's and a response's arguments in Symfony's order", async () => {
  const site = await withRoutes(
    "{ x: new Route('/x', { _controller: () => new JsonResponse([], 410, { 'x-a': 'b' }) }, { _access: 'TRUE' }) }",
  );

  const { status, headers } = await site.fetch('/x');

  expect([status, headers.get('x-a')]).toEqual([410, 'b']);
});

it('refuses arguments that it would otherwise drop', async () => {
  const failure = await failureOf(withRoutes("{ x: new Route('/x', { _controller: () => 1 }) }"));
  const cache = (await testSite()).container.get('cache.data');

  expect(failure.message).toContain('"_controller" is none of them');
  await expect(cache.set('a', 1, -1 as never)).rejects.toThrow('{ ttl: seconds, tags: [...] }');
});

it('passes each request through a decorator of http_kernel, and survives its failure', async () => {
  const site = await testSite({
    inlineModules: {
      a: {
        services: "services:\n  a.kernel: { class: ./src/Kernel.js, decorates: http_kernel, arguments: ['@.inner'] }",
        routing: openRoute('a.page', '/page', './src/Kernel.js#show'),
        'src/Kernel.js': `import { decoratorOf } from '@mortise/core';
        export const show = () => 'page';
        export class Kernel extends decoratorOf() {
          async handle(request, type) {
            if (request.search) throw new Error('broken');
            return Object.assign(await super.handle(request, type), { status: 202 });
          }
        }`,
      },
    },
  });

  const response = await site.fetch('/page');

  expect([response.status, await response.json(), (await site.fetch('/page?x')).status]).toEqual([202, 'page', 500]);
});

it('tells a provider which modules are enabled, and takes [] and {} for each other', async () => {
  const { container } = await testSite({
    inlineModules: {
      a_: {
        info: 'dependencies: {}',
        services: 'services: []\nparameters: []',
        routing: '[]',
        'src/AServiceProvider.js': `export class AServiceProvider {
        register(builder) { builder.setParameter('seen', Object.keys(builder.getParameter('container.modules'))); }
      }`,
      },
      b: { services: "services:\n  b.x: { factory: ['@keyvalue', get], arguments: [b], tags: {}, properties: [] }" },
    },
  });

  expect(container.getParameter('seen')).toEqual(['a_', 'b']);
});
