import { Url } from '@mortise/core';
import { failureOf } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { caseNamed, containerSite, modulesSite, routingSite, toTree } from './cases.ts';

const siteOfRoutes = (name: string) => routingSite(caseNamed('routing', name).routing_yml);
const siteOfServices = (name: string) => containerSite(caseNamed('container', name).modules);
const siteOfModules = (name: string) => modulesSite(caseNamed('modules', name).modules);

describe('routes', () => {
  it('fails the build on an unknown requirement, and names the nearest known one', async () => {
    const yaml = "probe.x:\n  path: /x\n  requirements:\n    _access: 'TRUE'\n    _custom_acess: 'a:b'\n";

    const error = await failureOf(routingSite(yaml));

    expect(error).toMatchObject({ code: 'ROUTING_UNKNOWN_REQUIREMENT', source: { line: 5, column: 5 } });
    expect(error.hint).toContain('Did you mean "_custom_access"?');
  });

  it.each([
    ['unquoted-access-true', 'GET', '/bool', { status: 200 }],
    ['leading-placeholder', 'GET', '/news/rss', { params: { section: 'news' } }],
    ['placeholders-only-path', 'GET', '/what/ever', { params: { a: 'what', b: 'ever' } }],
    ['several-placeholders-in-one-segment', 'GET', '/img/cat.webm', { params: { name: 'cat', ext: 'webm' } }],
    ['adjacent-placeholders-and-optional-extension', 'GET', '/doc/readme', { params: { name: 'readme', ext: 'html' } }],
    ['route-declared-with-trailing-slash', 'GET', '/folder', { route: 'probe.slashed' }],
    ['default-on-middle-placeholder', 'GET', '/lang/de/about', { params: { code: 'de' } }],
    ['head-only-route', 'HEAD', '/peek', { status: 200 }],
    ['plus-becomes-space', 'GET', '/tag/a+b', { params: { t: 'a+b' } }],
    ['decoded-twice', 'GET', '/tag/%2541', { params: { t: '%41' } }],
    ['encoded-slash-separates', 'GET', '/tag/a%2Fb', { params: { t: 'a/b' } }],
    ['encoded-slash-separates', 'GET', '/tag%2Fx', { status: 404 }],
    ['filters-run-before-regexes', 'GET', '/row/abc', { status: 404 }],
    ['filters-run-before-regexes', 'GET', '/row/1', { status: 405 }],
    ['redirect-rebuilds-query', 'GET', '/aa//bb?z=1&a=2', { location: '/aa/bb?z=1&a=2' }],
  ])('%s: %s %s', async (name, method, path, answer) => {
    const { send } = await siteOfRoutes(name);

    expect(await send(method, path)).toMatchObject(answer);
  });

  it('groups a requirement when it generates a URL', async () => {
    const { site } = await siteOfRoutes('url-alternation-is-not-grouped');

    expect(() => site.container.get('url_generator').generate('probe.op', { op: 'startx' })).toThrow(
      'cannot take "startx"',
    );
  });

  it('writes a query as URLSearchParams reads it, in the order given', async () => {
    const { site } = await siteOfRoutes('url-php-value-casts');

    const url = site.run(() => Url.fromRoute('probe.v', { x: 1, z: true, a: false, ids: [3, 4] }).toString());

    expect(url).toBe('/v/1?z=true&a=false&ids=3&ids=4');
  });
});

describe('services', () => {
  it.each([
    ['two-lone-percent-signs', ['p', '5% or 6% more']],
    ['percent-escape-in-array-parameter', ['p', ['20%']]],
  ])('%s', async (name, args) => {
    expect(toTree((await siteOfServices(name)).container.get('app.p'))).toEqual({ args });
  });

  it('keeps a private alias private', async () => {
    const { container } = await siteOfServices('private-alias-can-still-be-fetched');

    expect(() => container.get('app.nick')).toThrow('private');
  });

  it('gives either end of a setter cycle first', async () => {
    const { container } = await siteOfServices('setter-cycle-from-constructor-side');

    expect(toTree(container.get('app.guest'))).toEqual({
      args: ['guest', { args: ['host'], calls: [['set', [{ cycle: 'guest' }]]] }],
    });
  });
});

describe('modules', () => {
  it.each([
    ['constraint-patch-number-dropped', { csv_use_a: false, csv_use_b: true, csv_use_c: true }],
    ['constraint-composer-syntax-ignored', { zipper_use_a: false, zipper_use_b: false, zipper_use_c: false }],
    ['constraint-three-part-version-vs-two-part', { qr_use_a: true, qr_use_b: false, qr_use_c: true }],
    ['unquoted-version-is-a-float', { ocr_use_a: true, ocr_use_b: false }],
    ['missing-core-version-requirement', { legacy: true }],
    ['broken-info-blocks-other-modules', { healthy: true, sick: false }],
    ['required-module-not-installable-directly', { pillar: true }],
    ['hidden-module-only-as-dependency', { secret: true }],
  ])('%s', async (name, expected) => {
    const site = await siteOfModules(name);
    const outcomes: Record<string, boolean> = {};

    for (const module of Object.keys(expected))
      outcomes[module] = await site.modules.enable([module]).then(
        () => true,
        () => false,
      );

    expect(outcomes).toEqual(expected);
  });

  it('lists why a module with a bad info file is unavailable', async () => {
    const listed = await (await siteOfModules('broken-info-blocks-other-modules')).modules.list();

    expect(listed.find(({ name }) => name === 'sick')?.problems).toMatchObject([
      { code: 'MODULE_INCOMPATIBLE', source: { line: 3 } },
    ]);
  });

  it('refuses a dependency cycle, and prints the loop', async () => {
    const site = await siteOfModules('two-module-cycle-installs');

    await expect(site.modules.enable(['ping'])).rejects.toThrow('ping -> pong -> ping');
  });

  it('removes a module together with its dependents when all are named', async () => {
    const site = await siteOfModules('uninstall-with-dependent-in-same-step');
    await site.modules.enable(['wiki']);

    await site.modules.uninstall(['markup', 'wiki']);

    expect(site.modules.enabled()).toEqual([]);
  });
});
