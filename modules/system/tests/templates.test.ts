import { describe, expect, it } from 'vitest';
import { openRoute, writeFiles } from '../support/files.ts';
import { failureOf } from '../support/sites.ts';
import { bundledSiteFolder } from './bundled.ts';
import { cmsSite } from './support.ts';

describe('templates', () => {
  it('escape every way of printing a value', async () => {
    const template =
      "{{ a }}|{{ a | upcase }}|{% echo a %}|{% cycle a %}|{{ 'Hi @a' | t: a: a }}|{% capture b %}x{% endcapture %}{{ b }}|{{ a | escape }}";
    const site = await cmsSite(['system'], { own: { probe: { 'templates/probe.liquid': template } } });

    expect(String(site.container.get('renderer').render('probe', { a: '<i>' }))).toBe(
      '&lt;i&gt;|&lt;I&gt;|&lt;i&gt;|&lt;i&gt;|Hi &lt;i&gt;|x|&lt;i&gt;',
    );
  });

  it('are overridden by a later module, and by the site', async () => {
    const site = bundledSiteFolder(
      {
        skin: {
          info: 'dependencies: [node]',
          'templates/node-list.liquid': 'From the module',
          'templates/error.liquid': 'Module error',
        },
      },
      { 'templates/error.liquid': 'Site error', 'config/core.extension.yml': 'module: [skin]' },
    );
    const { origin } = await site.serve();

    expect(await (await fetch(origin)).text()).toContain('From the module');
    expect(await (await fetch(`${origin}/nowhere`)).text()).toContain('Site error');
  });

  it('keep their module from being enabled if they do not parse', async () => {
    const site = await cmsSite(['system']);
    writeFiles(site.folder, {
      'bad/bad.info.yml': 'name: Bad\ntype: module',
      'bad/templates/bad.liquid': 'Fine\n{% if x %}',
    });

    expect(await failureOf(site.modules.enable(['bad']))).toMatchObject({
      code: 'TEMPLATE_INVALID',
      source: { line: 2 },
    });
  });
});

it('shows blocks where their conditions hold, fed by the context providers', async () => {
  const block = (text: string, visibility: object) => ({
    plugin: 'text',
    region: 'sidebar',
    settings: { text },
    visibility,
  });
  const site = await cmsSite(['block', 'node'], {
    own: {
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

describe('a form', () => {
  const own = {
    probe: {
      info: 'dependencies: [form]',
      routing: "probe.form: { path: /form, defaults: { _form: ./src/Order.js }, requirements: { _access: 'TRUE' } }",
      'src/Order.js': `import { Mortise } from '@mortise/core';
        import { FormBase } from '@mortise/module-form';
        export class Order extends FormBase {
          getFormId() { return 'order'; }
          buildForm() {
            return { name: { type: 'textfield', title: 'Name', required: true }, size: { type: 'radios', title: 'Size', options: { s: 'Small' } }, go: { type: 'submit', title: 'Go' } };
          }
          submitForm(state) { Mortise.service('messenger').addStatus('Got ' + JSON.stringify(state.getValues())); }
        }`,
      'src/probe.module.js': `export function formAlter(form, state, id) {
        if (id !== 'order') return;
        form.elements.count = { type: 'number', title: 'Count' };
        form.validate.push((state) => { if (state.getValue('count') === 13) state.setError('count', 'Unlucky.'); });
      }`,
    },
  };

  it('takes only what it asked for, and shows its message once after the redirect', async () => {
    const visitor = (await cmsSite([], { own })).visitor();

    expect((await visitor.submit('/form', { name: '<b>', size: 's', count: '2', extra: 'x' })).text).toContain(
      'Got {"name":"<b>","size":"s","count":2}',
    );
    expect([(await visitor.get('/form')).text.includes('Got'), visitor.cookies.size]).toEqual([false, 0]);
  });

  it('lists its errors on top, and beside their fields with inline_form_errors', async () => {
    const site = await cmsSite([], { own });
    const errors = async (where: RegExp) =>
      (await site.visitor().submit('/form', { size: 'xl', count: '13' })).html.match(where);
    const expected = ['Name is required.', 'Size has a choice that is not on offer.', 'Unlucky.'];

    expect(await errors(/(?<=role="alert">)[^<]*/g)).toEqual(expected);
    await site.modules.enable(['inline_form_errors']);
    expect(await errors(/(?<=class="field-error"[^>]*>)[^<]*/g)).toEqual(expected);
    expect(await errors(/(?<=role="alert">)[^<]*/g)).toEqual(['3 fields need your attention: ']);
  });
});

it('still serves with every bundled module disabled', async () => {
  const site = bundledSiteFolder({
    plain: {
      routing: openRoute('plain.page', '/plain', './src/Page.js::show'),
      'src/Page.js': 'export class Page { show() { return 1; } }',
    },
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

it('leaves out a menu link that lacks a parameter, and keeps the rest of the menu', async () => {
  const links = `probe.bare: { title: Bare, route_name: probe.page }
probe.whole: { title: Whole, route_name: probe.page, route_parameters: { id: 7 } }`;
  const routing = "probe.page: { path: '/probe/{id}', requirements: { _access: 'TRUE' } }";
  const site = await cmsSite(['block'], { own: { probe: { routing, 'probe.links.menu.yml': links } } });

  expect((await site.visitor().get('/')).text).toMatch(/Home Whole(?! Bare)/);
});
