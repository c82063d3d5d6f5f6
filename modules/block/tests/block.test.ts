import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('shows blocks where their conditions hold, fed by the context providers', async () => {
  const block = (text: string, visibility: object) => ({
    plugin: 'text',
    region: 'sidebar',
    settings: { text },
    visibility,
  });
  const site = await testSite({
    modules: ['block', 'node'],
    inlineModules: {
      probe: {
        'src/Plugin/Block/About.js':
          "export class About { static definition = { id: 'about', contexts: ['node'] }; build({ node }) { return `[about ${node.title}]`; } }",
      },
    },
    config: {
      'block.block.members': block('[members]', { user_role: { roles: ['authenticated'] } }),
      'block.block.articles': block('[articles]', { node_type: { bundles: ['article'] } }),
      'block.block.inner': block('[inner]', { request_path: { pages: ['/'], negate: true } }),
      'block.block.about': { plugin: 'about', region: 'sidebar', weight: -1 },
    },
  });
  await site.addNode('News');
  await site.addNode('Draft', { status: false });
  const [anonymous, member] = [site.visitor(), await site.logIn('ada')];
  const blocks = async (visitor: typeof anonymous, path: string) => (await visitor.get(path)).text.match(/\[.*?\]/g);

  expect(await blocks(anonymous, '/')).toBeNull();
  expect(await blocks(member, '/')).toEqual(['[members]']);
  expect(await blocks(anonymous, '/node/1')).toEqual(['[about News]', '[articles]', '[inner]']);
  expect(await blocks(anonymous, '/node/2')).toEqual(['[inner]']);
});

it('leaves out a menu link that lacks a parameter, and keeps the rest of the menu', async () => {
  const links = `probe.bare: { title: Bare, route_name: probe.page }
probe.whole: { title: Whole, route_name: probe.page, route_parameters: { id: 7 } }`;
  const routing = "probe.page: { path: '/probe/{id}', requirements: { _access: 'TRUE' } }";
  const site = await testSite({
    modules: ['block'],
    inlineModules: { probe: { routing, 'probe.links.menu.yml': links } },
  });

  expect((await site.visitor().get('/')).text).toMatch(/Home Whole(?! Bare)/);
});
