import { openRoute } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('still serves with every bundled module disabled', async () => {
  const site = siteFolder({
    inlineModules: {
      plain: {
        routing: openRoute('plain.page', '/plain', './src/Page.js::show'),
        'src/Page.js': 'export class Page { show() { return 1; } }',
      },
    },
    inheritPackages: true,
  });
  const { origin } = await site.serve();
  const enabled = (await site.json('module:list'))
    .filter(({ status }: { status: string }) => status === 'enabled')
    .map(({ name }: { name: string }) => name);

  await site.ok('module:disable', ...enabled);
  await site.ok('module:enable', 'plain');

  await expect
    .poll(async () => [(await fetch(`${origin}/plain`)).status, (await fetch(`${origin}/user/login`)).status])
    .toEqual([200, 404]);
  expect(enabled).toContain('node');
});
