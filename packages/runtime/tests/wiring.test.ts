import { join } from 'node:path';
import { Event, Mortise } from '@mortise/core';
import { failureOf, openRoute } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('loads classes from TypeScript, JavaScript, a named export, a package and a Drupal name', async () => {
  const { container } = await testSite({
    inlineModules: {
      shop: {
        services: `services:
  a: { class: ./src/Typed.ts, arguments: [1] }
  b: { class: ./src/Plain.js }
  c: { class: './src/many.mjs#Second' }
  d: { class: 'node:events#EventEmitter' }
  e: { class: \\Drupal\\shop\\Deep\\Ported }
  Drupal\\shop\\Deep\\Ported: ~`,
        'src/Typed.ts':
          "import { Plain } from './Plain';\nenum Size { S }\nexport class Typed extends Plain { constructor(public n: number, public size = Size.S) { super(); } }",
        'src/Plain.js': 'export class Plain {}',
        'src/many.mjs': 'export class First {}\nexport class Second {}',
        'src/Deep/Ported.ts': "import { Typed } from '../Typed.js';\nexport default class Ported extends Typed {}",
      },
    },
  });

  const names = ['a', 'b', 'c', 'd', 'e', 'Drupal\\shop\\Deep\\Ported'].map(
    (id) => container.get<object>(id).constructor.name,
  );
  expect(names).toEqual(['Typed', 'Plain', 'Second', 'EventEmitter', 'Ported', 'Ported']);
  expect(container.get('a')).toEqual({ n: 1, size: 0 });
  expect(container.get('e')).toBeInstanceOf(container.get<object>('b').constructor);
});

it('runs every register, then every alter, in load order', async () => {
  const provider = (
    name: string,
  ) => `const add = (builder, step) => builder.setParameter('steps', [...(builder.hasParameter('steps') ? builder.getParameter('steps') : []), step]);
export class ${name}ServiceProvider { register(b) { add(b, '${name}.register'); } async alter(b) { add(b, '${name}.alter'); } }`;
  const { container } = await testSite({
    inlineModules: {
      a_late: { info: 'dependencies: [z_early]', 'src/ALateServiceProvider.ts': provider('ALate') },
      z_early: { 'src/ZEarlyServiceProvider.ts': provider('ZEarly') },
    },
  });

  expect(container.getParameter('steps')).toEqual(['ZEarly.register', 'ALate.register', 'ZEarly.alter', 'ALate.alter']);
});

it('lets a provider add a compiler pass, and name a class by a path in its own module', async () => {
  const { container } = await testSite({
    inlineModules: {
      a: { services: 'services:\n  thing: { class: ./src/Gone.ts, tags: [mark] }' },
      b: {
        'src/Mine.ts': 'export class Mine {}',
        'src/BServiceProvider.ts': `export class BServiceProvider {
        register(builder) { builder.addCompilerPass((b) => b.setParameter('marked', Object.keys(b.findTaggedServiceIds('mark')))); }
        alter(builder) { builder.getDefinition('thing').setClass('./src/Mine.ts'); }
      }`,
      },
    },
  });

  expect(container.get<object>('thing').constructor.name).toBe('Mine');
  expect(container.getParameter('marked')).toEqual(['thing']);
});

it('autowires and autoconfigures, and constructs a subscriber only when its event fires', async () => {
  const { container } = await testSite({
    inlineModules: {
      a: {
        services: 'services:\n  _defaults: { autowire: true, autoconfigure: true }\n  ear: { class: ./src/Ear.ts }',
        'src/Ear.ts': `import { Mortise, QueueFactory } from '@mortise/core';
export class Ear {
  static inject = [QueueFactory, 'state'];
  static getSubscribedEvents() { return { ping: 'hear' }; }
  constructor(public queues, public state) {}
  hear(event) { event.heard = [this.queues === Mortise.service('queue'), this.state === Mortise.service('state')]; }
}`,
      },
    },
  });
  expect(container.initialized('ear')).toBe(false);

  expect(await container.get('event_dispatcher').dispatch(new Event(), 'ping')).toMatchObject({ heard: [true, true] });
});

it('calls hooks in load order, as listeners that a subscriber can join', async () => {
  const { container } = await testSite({
    inlineModules: {
      a: {
        'src/a.module.ts':
          "export async function greet(name) { return 'a ' + name; }\nexport function listAlter(list) { list.push('a'); }",
      },
      b: {
        'src/b.module.ts':
          "export const greet = (name) => 'b ' + name;\nexport function list_alter(list) { list.push('b'); }",
        services: 'services:\n  first: { class: ./src/First.ts, tags: [event_subscriber] }',
        'src/First.ts':
          "export class First { static getSubscribedEvents() { return { 'hook.greet': ['on', 1] }; } on(e) { e.results.push('first'); } }",
      },
    },
  });
  const modules = container.get('module_handler');
  const list: string[] = [];

  await modules.alter('list', list);

  expect(list).toEqual(['a', 'b']);
  expect(await modules.invokeAll('greet', ['Ada'])).toEqual(['first', 'a Ada', 'b Ada']);
  expect(await modules.invoke('b', 'greet', ['Ada'])).toBe('b Ada');
});

it('says whether all that listen to a hook are concurrent', async () => {
  const ear = "export class Ear { static getSubscribedEvents() { return { 'hook.sayHello': 'on' }; } on() {} }";
  const services = (id: string) => `services:\n  ${id}: { class: ./src/Ear.ts, tags: [event_subscriber] }`;
  const { container } = await testSite({
    inlineModules: {
      a: {
        'a.info.yml': 'name: A\ntype: module\nconcurrent: true',
        'src/a.module.ts': 'export function sayHello() {}\nexport function wave() {}',
        'src/Ear.ts': ear,
        services: services('a.ear'),
      },
      b: { 'src/Ear.ts': ear, services: services('b.ear') },
      c: {
        'src/CServiceProvider.ts': `${ear}
        export class CServiceProvider { register(builder) { builder.register('c.ear', Ear).addTag('event_subscriber'); } }`,
      },
    },
  });
  const modules = container.get('module_handler');
  expect(['say_hello', 'wave', 'unheard'].map((hook) => modules.isConcurrent(hook))).toEqual([false, true, true]);
  expect(modules.getListeningModules('say_hello')).toEqual(['a', 'b', 'c']);
  container.get('event_dispatcher').addListener('hook.wave', () => {});
  expect(modules.isConcurrent('wave')).toBe(false);
  expect(['a', 'b'].map((name) => modules.getModule(name)!.concurrent)).toEqual([true, false]);
});

it('finds the plugins of a new type in every module, creates them and lets a hook alter them', async () => {
  const { container } = await testSite({
    inlineModules: {
      a: {
        services:
          'services:\n  tools: { parent: default_plugin_manager, tags: [{ name: plugin_manager, type: Tool, alter: toolInfo }] }',
      },
      b: {
        'src/Plugin/Tool/Saw.ts': `export class Saw {
        static definition = { id: 'saw', label: '100%' };
        static create(container, configuration, id) { return Object.assign(new this(), { has: container.has('queue'), configuration, id }); }
      }`,
        'src/b.module.ts': "export function toolInfoAlter(definitions) { definitions.get('saw').label += '!'; }",
      },
    },
  });
  const tools = container.get<import('@mortise/core').PluginManager>('tools');

  expect(tools.getDefinition('saw')).toMatchObject({ label: '100%!', provider: 'b' });
  expect(tools.createInstance('saw', { teeth: 3 })).toEqual({ has: true, configuration: { teeth: 3 }, id: 'saw' });
  expect(() => tools.createInstance('sew')).toThrow('Did you mean "saw"?');
});

it('destructs a constructed service when its build ends, and not before a request on it has', async () => {
  const site = await testSite({
    inlineModules: {
      a: {
        services:
          'services:\n  used: { class: ./src/D.ts, tags: [needs_destruction] }\n  idle: { class: ./src/D.ts, tags: [needs_destruction] }',
        routing: openRoute('slow', '/slow', 'used:wait'),
        'src/D.ts': `export class D {
        ended = false;
        wait() { return new Promise((resolve) => (this.finish = () => resolve({ ended: this.ended }))); }
        destruct() { this.ended = true; }
      }`,
      },
    },
  });
  const old = site.container;
  const used = old.get<{ ended: boolean; finish?: () => void }>('used');
  const response = site.fetch('/slow');
  await expect.poll(() => used.finish).toBeDefined();

  await site.modules.disable(['a']);
  used.finish!();

  expect(await (await response).json()).toEqual({ ended: false });
  await expect.poll(() => used.ended).toBe(true);
  expect(old.initialized('idle')).toBe(false);
});

it('keeps two sites in one process apart', async () => {
  const module = {
    'src/a.module.ts':
      "import { Mortise } from '@mortise/core';\nexport async function who() { await null; return Mortise.config('a.settings').get('name'); }",
  };
  const sites = await Promise.all(
    ['one', 'two'].map((name) => testSite({ inlineModules: { a: module }, config: { 'a.settings': { name } } })),
  );

  expect(await Promise.all(sites.map(({ container }) => container.get('module_handler').invokeAll('who')))).toEqual([
    ['one'],
    ['two'],
  ]);
  expect(() => Mortise.database()).toThrow('no site is running');
});

it('reports every mistake at once, each at its own line', async () => {
  const error = await failureOf(
    testSite({
      inlineModules: {
        a: {
          services: `services:
  typo:
    clas: ./src/Real.ts
  no_file:
    class: ./src/Rael.ts
  no_export:
    class: ./src/Real.ts#Rael
  no_service:
    class: ./src/Real.ts
    arguments: ['@typo', '@qeue']
  no_method:
    class: ./src/Real.ts
    calls: [[stat, []]]
  deaf:
    class: ./src/Real.ts
    tags: [event_subscriber]
  ping: { class: ./src/Real.ts, arguments: ['@pong'] }
  pong: { class: ./src/Real.ts, arguments: ['@ping'] }
  broken: { class: ./src/Broken.ts }
  sound: { class: ./src/Real.ts }
  layer: { class: ./src/Real.ts, tags: [http_middleware] }`,
          routing: `${openRoute('one', '/one', './src/Real.ts::strat')}two:\n  pth: /two\nthree: { path: /three, requirements: { _acess: 'TRUE' } }\n`,
          'src/Real.ts': "export class Real { static getSubscribedEvents() { return { x: 'stort' }; } start() {} }",
          'src/Broken.ts': '\n\nexport class Broken {{',
          'src/Plugin/QueueWorker/Lazy.ts': '\nexport class Lazy { processItem() {} }',
        },
      },
    }),
  );

  const found = error.problems.map(({ code, source, hint }) =>
    [code, `${source?.file.split(/[/\\]/).at(-1)}:${source?.line}`, /Did you mean "(.*?)"/.exec(hint ?? '')?.[1]]
      .join(' ')
      .trim(),
  );
  expect(found.toSorted()).toEqual([
    'CODE_MISSING_EXPORT a.services.yml:7 Real',
    'CODE_MISSING_FILE a.services.yml:5 ./src/Real.ts',
    'CODE_SYNTAX Broken.ts:3',
    'CONTAINER_DEPENDENCY_CYCLE a.services.yml:17',
    'CONTAINER_UNKNOWN_METHOD a.routing.yml:3 start',
    'CONTAINER_UNKNOWN_METHOD a.services.yml:13 start',
    'CONTAINER_UNKNOWN_METHOD a.services.yml:14 start',
    'CONTAINER_UNKNOWN_METHOD a.services.yml:21',
    'CONTAINER_UNKNOWN_SERVICE a.services.yml:10 queue',
    'PLUGIN_INVALID Lazy.ts:2',
    'ROUTING_UNKNOWN_REQUIREMENT a.routing.yml:7 _access',
    'YAML_UNKNOWN_KEY a.routing.yml:6 path',
    'YAML_UNKNOWN_KEY a.services.yml:3 class',
  ]);
  expect(error.message).toContain('ping -> pong -> ping');
});

it('refuses a name that two folders claim, and names both', async () => {
  const site = await testSite({
    inlineModules: { a: { 'sub/twin/twin.info.yml': 'name: T\ntype: module' }, twin: {} },
    enableInline: false,
    modules: ['a'],
  });

  const { message } = await failureOf(site.modules.enable(['twin']));

  expect(message).toContain(join(site.inlineFolder!, 'a/sub/twin'));
  expect(message).toContain(join(site.inlineFolder!, 'twin'));
});
