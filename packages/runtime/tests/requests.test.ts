import { failureOf, openRoute } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const withController = (methods: string, routing: string, files: Record<string, string> = {}) =>
  testSite({
    inlineModules: {
      a: {
        routing,
        'src/C.ts': `import { html, Mortise, Request, Route, Url } from '@mortise/core';
import { setTimeout as sleep } from 'node:timers/promises';
export class C { ${methods} }`,
        ...files,
      },
    },
  });

it('shows each of 200 interleaved requests only its own', async () => {
  const site = await withController(
    `static inject = ['request_stack', 'current_route_match'];
     constructor(public stack, public match) {}
     arrived = 0;
     declare open;
     all = new Promise((resolve) => (this.open = resolve));
     async show({ id }) {
       if (++this.arrived === 200) this.open();
       await this.all;
       await sleep(id % 7);
       await Mortise.service('state').get('x');
       return [this.stack.getCurrentRequest().query.get('q'), this.match.getParameter('id')];
     }`,
    openRoute('own', '/own/{id}', './src/C.ts::show'),
  );
  const origin = await site.listen();
  const ids = Array.from({ length: 200 }, (_, index) => String(index));

  const answers = await Promise.all(ids.map(async (id) => (await fetch(`${origin}/own/${id}?q=q${id}`)).json()));

  expect(answers).toEqual(ids.map((id) => [`q${id}`, id]));
});

it("never shows one request another's rolled-back row, and keeps its own", async () => {
  const site = await withController(
    `doomed() {
       return Mortise.database().transaction(async () => {
         await Mortise.service('state').set('doomed', 1);
         await new Promise((resolve) => (globalThis.release = resolve));
         throw new Error('undo');
       });
     }
     async kept() {
       const state = Mortise.service('state');
       const before = await state.has('doomed');
       const writing = state.set('kept', 1);
       await sleep(5);
       globalThis.release();
       await writing;
       return [before, await state.has('doomed')];
     }`,
    openRoute('doomed', '/doomed', './src/C.ts::doomed') + openRoute('kept', '/kept', './src/C.ts::kept'),
  );
  const doomed = site.fetch('/doomed');
  await expect.poll(() => 'release' in globalThis).toBe(true);

  expect(await (await site.fetch('/kept')).json()).toEqual([false, false]);
  expect((await doomed).status).toBe(500);
  expect([...(await site.container.get('state').getAll()).keys()]).toEqual(['kept']);
});

it('puts markup in a page with its title, in the format that was asked for', async () => {
  const site = await withController(
    'show({ name }) { return html`<p>${name}</p>`; } title({ name }) { return `On ${name}`; }',
    "page:\n  path: /page/{name}\n  defaults: { _controller: './src/C.ts::show', _title_callback: './src/C.ts::title' }\n  requirements: { _access: 'TRUE' }",
  );

  const page = await (await site.fetch('/page/<b>')).text();

  expect(page).toContain('<title>On &lt;b&gt;</title>');
  expect(page).toContain('<p>&lt;b&gt;</p>');
  expect(await (await site.fetch('/page/x?_format=json')).json()).toEqual({ title: 'On x', content: '<p>x</p>' });
  expect((await site.fetch('/page/x?_format=pdf')).status).toBe(406);
});

it('collects main content renderers by format', async () => {
  const site = await withController(
    'show() { return html`<p>hi</p>`; }',
    openRoute('page', '/page', './src/C.ts::show'),
    {
      services:
        'services:\n  shout: { class: ./src/Shout.ts, tags: [{ name: render.main_content_renderer, format: shout }] }',
      'src/Shout.ts':
        'export class Shout { renderResponse(content) { return new Response(String(content).toUpperCase()); } }',
    },
  );

  expect(site.container.getParameter('main_content_renderers')).toMatchObject({
    html: 'main_content_renderer.html',
    shout: 'shout',
  });
  expect(await (await site.fetch('/page?_wrapper_format=shout')).text()).toBe('<P>HI</P>');
});

it('checks access through tagged services and _custom_access, after upcasting', async () => {
  const site = await withController(
    'show({ n }) { return n; } async allow({ n }) { return n.value > 1; }',
    `number:
  path: /number/{n}
  defaults: { _controller: './src/C.ts::show' }
  requirements: { _custom_access: './src/C.ts::allow', _key: sesame }
  options: { parameters: { n: { type: boxed } } }`,
    {
      services:
        'services:\n  k: { class: ./src/K.ts, tags: [{ name: access_check, applies_to: _key }, paramconverter] }',
      'src/K.ts': `export class K {
        access(route, params, request) { return request.query.get('key') === route.getRequirement('_key'); }
        applies({ type }) { return type === 'boxed'; }
        convert(value) { return /^\\d+$/.test(value) ? { value: Number(value) } : null; }
      }`,
    },
  );
  const paths = ['/number/2?key=sesame', '/number/2', '/number/1?key=sesame', '/number/x?key=sesame'];

  expect(await Promise.all(paths.map(async (path) => (await site.fetch(path)).status))).toEqual([200, 403, 403, 404]);
  expect(await (await site.fetch(paths[0]!)).json()).toEqual({ value: 2 });
});

it('leaves out a route whose modules are not enabled', async () => {
  const route = (name: string, needs: string) =>
    `${name}:\n  path: /${name}\n  requirements: { _module_dependencies: '${needs}' }\n`;
  const site = await testSite({
    inlineModules: { a: { routing: route('both', 'a+b') + route('either', 'a,b') }, b: {} },
    enableInline: false,
    modules: ['a'],
  });
  const names = () =>
    site.container
      .get('wiring')
      .routes()
      .map(({ name }) => name);
  expect(names()).toEqual(['either']);

  await site.modules.enable(['b']);

  expect(names()).toEqual(['both', 'either']);
});

it('takes routes from a callback, and again when they are rebuilt', async () => {
  const site = await withController(
    `async routes() {
       const path = await Mortise.service('state').get('path', '/old');
       return { moving: new Route(path, { defaults: { _controller: './src/C.ts::show' }, requirements: { _access: 'TRUE' } }) };
     }
     show() { return Url.fromRoute('moving', {}, { absolute: true }); }`,
    "route_callbacks: ['./src/C.ts::routes']",
  );
  expect(await (await site.fetch('/old')).json()).toBe('http://localhost/old');

  await site.container.get('state').set('path', '/new');
  await site.container.get('router.builder').rebuild();

  expect([(await site.fetch('/old')).status, (await site.fetch('/new')).status]).toEqual([404, 200]);
});

it('stacks middleware by priority, and runs a sub-request without it', async () => {
  const layer = (id: string, priority: number) =>
    `  ${id}: { class: ./src/M.ts, arguments: [${id}], tags: [{ name: http_middleware, priority: ${priority} }] }\n`;
  const site = await withController(
    "outer() { return Mortise.service('http_kernel').handle(new Request('/inner'), 'sub'); } inner() { return Mortise.service('request_stack').getMainRequest().path; }",
    openRoute('outer', '/outer', './src/C.ts::outer') + openRoute('inner', '/inner', './src/C.ts::inner'),
    {
      services: `services:\n${layer('low', 1)}${layer('high', 9)}`,
      'src/M.ts':
        "export class M { constructor(public id) {} async handle(request, next) { const r = await next(request); r.headers.append('x-layers', this.id); return r; } }",
    },
  );

  const response = await site.fetch('/outer');

  expect([await response.json(), response.headers.get('x-layers')]).toEqual(['/outer', 'low, high']);
});

it('logs an error, and shows the visitor nothing of it', async () => {
  const site = await withController(
    "show() { throw new Error('the password is swordfish'); }",
    openRoute('x', '/x', './src/C.ts::show'),
  );

  const response = await site.fetch('/x');

  expect(response.status).toBe(500);
  expect(await response.text()).not.toMatch(/swordfish|C\.ts/);
  expect(site.logs).toMatchObject([{ level: 'error', message: 'GET /x failed: the password is swordfish' }]);
});

it('refuses a route whose controller key is misspelt', async () => {
  const error = await failureOf(
    testSite({ inlineModules: { a: { routing: "x:\n  path: /x\n  defaults:\n    _controler: 'a:b'" } } }),
  );

  expect(error).toMatchObject({
    code: 'ROUTING_NO_CONTROLLER',
    source: { line: 4 },
    hint: expect.stringContaining('"_controller"'),
  });
});
