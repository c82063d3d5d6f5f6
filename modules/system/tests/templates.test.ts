import { failureOf, writeFiles } from '@mortise/testing';
import { siteFolder, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

describe('templates', () => {
  it('escape every way of printing a value', async () => {
    const template =
      "{{ a }}|{{ a | upcase }}|{% echo a %}|{% cycle a %}|{{ 'Hi @a' | t: a: a }}|{% capture b %}x{% endcapture %}{{ b }}|{{ a | escape }}";
    const site = await testSite({
      modules: ['system'],
      inlineModules: { probe: { 'templates/probe.liquid': template } },
    });

    expect(String(site.container.get('renderer').render('probe', { a: '<i>' }))).toBe(
      '&lt;i&gt;|&lt;I&gt;|&lt;i&gt;|&lt;i&gt;|Hi &lt;i&gt;|x|&lt;i&gt;',
    );
  });

  it('are overridden by a later module, and by the site', async () => {
    const site = siteFolder({
      inlineModules: {
        skin: {
          info: 'dependencies: [node]',
          'templates/node-list.liquid': 'From the module',
          'templates/error.liquid': 'Module error',
        },
      },
      files: { 'templates/error.liquid': 'Site error', 'config/core.extension.yml': 'module: [skin]' },
      inheritPackages: true,
    });
    const { origin } = await site.serve();

    expect(await (await fetch(origin)).text()).toContain('From the module');
    expect(await (await fetch(`${origin}/nowhere`)).text()).toContain('Site error');
  });

  it('keep their module from being enabled if they do not parse', async () => {
    const site = await testSite({ modules: ['system'], inlineModules: {} });
    writeFiles(site.inlineFolder!, {
      'bad/bad.info.yml': 'name: Bad\ntype: module',
      'bad/templates/bad.liquid': 'Fine\n{% if x %}',
    });

    expect(await failureOf(site.modules.enable(['bad']))).toMatchObject({
      code: 'TEMPLATE_INVALID',
      source: { line: 2 },
    });
  });
});
