import { openRoute } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('shows who overrode a service, who decorated it and who altered its route', async () => {
  const site = siteFolder({
    inlineModules: {
      base: {
        services: 'services:\n  base.voice: { class: ./src/Voice.ts }',
        routing: openRoute('base.page', '/old', 'base.voice:say'),
        'src/Voice.ts': "export class Voice { say() { return 'plain'; } }",
      },
      swap: {
        'src/SwapServiceProvider.ts': `class Polite { say(): string { return 'polite'; } }
type Builder = import('@mortise/core').ContainerBuilder;

export class SwapServiceProvider {
  alter(builder: Builder) {
    builder.getDefinition('base.voice').setClass(Polite);
  }
}`,
      },
      wrap: {
        services: "services:\n  wrap.voice: { class: ./src/Loud.ts, decorates: base.voice, arguments: ['@.inner'] }",
        'src/Loud.ts':
          'export class Loud { constructor(private inner) {} say() { return this.inner.say().toUpperCase(); } }',
      },
      move: {
        services: 'services:\n  move.routes: { class: ./src/Mover.ts, tags: [event_subscriber] }',
        'src/Mover.ts': `import { RouteSubscriberBase } from '@mortise/core';
export class Mover extends RouteSubscriberBase {
  alterRoutes(routes) { routes.get('base.page').setPath('/new'); }
}`,
      },
    },
    files: { 'config/core.extension.yml': 'module: [base, swap, wrap, move]' },
  });

  const { origin } = await site.serve();
  expect(await (await fetch(`${origin}/new`)).json()).toBe('POLITE');

  const service = await site.ok('debug:container', 'base.voice');
  expect(service).toMatch(/defined +base +modules.base.base.services.yml:2/);
  expect(service).toMatch(/altered +class +swap +modules.swap.src.SwapServiceProvider.ts:6/);
  expect(service).toMatch(/decorated +wrap.voice +wrap +modules.wrap.wrap.services.yml:2/);
  expect(await site.ok('debug:container')).toMatch(/base.voice +Polite +base +altered by swap, decorated by wrap/);
  expect(await site.ok('debug:router', 'base.page')).toMatch(/altered +path +move +modules.move.src.Mover.ts:3/);
  expect(await site.json('debug:event', 'routing.route_alter')).toMatchObject([
    { listener: 'move.routes::onAlterRoutes', module: 'move' },
  ]);
});
