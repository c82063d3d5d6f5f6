import type { Files } from '@mortise/testing';

/** `<- CODE` marks the line on which `check` has to report that code. `MOD` stands for the module's name. */
export type Case = Files;

const CORE = "import * as core from '@mortise/core';\n";
const MAILER = `${CORE}
export class Mailer {
  #sent = 0;
  level: 'low' | 'high' = 'low';
  constructor(readonly config: core.ConfigFactory, readonly loggers: core.LoggerFactory, readonly retries = 3) {}
  send(to: string): number { return this.#sent + to.length; }
  setClock(time: core.Time): void {}
  static make(config: core.ConfigFactory): Mailer { return null!; }
}`;
const ARGUMENTS = "['@config.factory', '@logger.factory']";

const mailer = (rest: string, files: Files = {}): Case => ({
  'src/Mailer.ts': MAILER,
  services: `services:\n  MOD.mailer:\n    class: ./src/Mailer.ts\n${rest.replace(/^/gm, '    ')}`,
  ...files,
});
const withMailer = (rest: string, code: string): Case =>
  mailer('', {
    services: `services:\n  MOD.mailer: { class: ./src/Mailer.ts, arguments: ${ARGUMENTS} }\n${rest.replace(/^/gm, '  ')}`,
    'src/Other.ts': `${CORE}import { Mailer } from './Mailer.ts';\n${code}`,
  });
const tagged = (tag: string, members: string, mark = ''): Case => ({
  services: `services:\n  MOD.thing:${mark}\n    class: ./src/Thing.ts\n    tags:\n      - ${tag}`,
  'src/Thing.ts': `${CORE}export class Thing {\n${members}\n}`,
});
const subscriber = (events: string, members: string): Case =>
  tagged('event_subscriber', `static getSubscribedEvents() {\n  return {\n${events}\n  };\n}\n${members}`);
/** Each module that this makes has a ReadEvent of its own. */
const readSubscriber = (events: string, members: string): Case => ({
  ...tagged('event_subscriber', ''),
  'src/ReadEvent.ts': 'export class ReadEvent { page = 1; }',
  'src/Thing.ts': `${CORE}import { ReadEvent } from './ReadEvent.ts';
export class Thing {
static getSubscribedEvents(): core.SubscribedEvents {
${events}
}
${members}
}`,
});
const route = (yaml: string, members = 'show() {}', info = ''): Case => ({
  info,
  routing: `MOD.page:\n${yaml.replace(/^/gm, '  ')}`,
  'src/Page.ts': `${CORE}export class Page {\n${members}\n}`,
});
const SHOW = 'defaults:\n  _controller: ./src/Page.ts::show';
const OPEN = "requirements: { _access: 'TRUE' }";
const page = (path: string, members: string, mark = '', info = ''): Case =>
  route(`path: /MOD${path}\n${SHOW} ${mark}\n${OPEN}`, members, info);
const guarded = (requirement: string, info = ''): Case =>
  route(`path: /MOD/{id}\n${SHOW}\nrequirements:\n  ${requirement}`, 'show() {}', info);

export const MISTAKES: Record<string, Case> = {
  'swapped arguments': mailer(
    "arguments:\n  - '@logger.factory' # <- CHECK_ARGUMENT_TYPE\n  - '@config.factory' # <- CHECK_ARGUMENT_TYPE",
  ),
  'a menu link without the parameter of its route': {
    ...page('/{id}', 'show() {}', '', 'dependencies: [system]'),
    'MOD.links.menu.yml':
      'MOD.link:\n  title: Link\n  route_name: MOD.page # <- CHECK_MISSING_PARAMETER\n  menu_name: mian # <- CHECK_UNKNOWN_MENU',
  },
  'a services file that does not parse, and nothing that follows from it': {
    ...page('', "static inject = ['MOD.mailer'];\nconstructor(mailer: unknown) {}\nshow() {}"),
    services: 'services:\n  MOD.mailer:\n    arguments: [@database] # <- YAML_UNQUOTED',
  },
  'one argument too few': mailer("arguments: ['@config.factory'] # <- CHECK_ARGUMENT_COUNT"),
  'one argument too many': mailer("arguments: ['@config.factory', '@logger.factory', 1, 2] # <- CHECK_ARGUMENT_COUNT"),
  'no arguments at all': mailer('', {
    services: 'services:\n  MOD.mailer: # <- CHECK_ARGUMENT_COUNT\n    class: ./src/Mailer.ts',
  }),
  'a parameter of the wrong type': mailer(
    "arguments:\n  - '@config.factory'\n  - '@logger.factory'\n  - '%site.path%' # <- CHECK_ARGUMENT_TYPE",
  ),
  'an environment variable where a number goes': mailer(
    "arguments:\n  - '@config.factory'\n  - '@logger.factory'\n  - '%env(MOD_RETRIES)%' # <- CHECK_ARGUMENT_TYPE",
  ),
  'an id without its @': mailer("arguments:\n  - config.factory # <- CHECK_ARGUMENT_TYPE\n  - '@logger.factory'"),
  'an optional service for a parameter that is not': mailer(
    "arguments:\n  - '@config.factory'\n  - '@?logger.factory' # <- CHECK_ARGUMENT_TYPE",
  ),
  'a closure where the service goes': mailer(
    "arguments:\n  - !service_closure '@config.factory' # <- CHECK_ARGUMENT_TYPE\n  - '@logger.factory'",
  ),
  'a misspelt service id': mailer(
    "arguments:\n  - '@config.factory'\n  - '@loger.factory' # <- CONTAINER_UNKNOWN_SERVICE",
  ),
  'a misspelt parameter': mailer(
    "arguments:\n  - '@config.factory'\n  - '@logger.factory'\n  - '%http_client.timeot%' # <- CONTAINER_UNKNOWN_PARAMETER",
  ),
  'a misspelt key': mailer(`argumnts: ${ARGUMENTS} # <- YAML_UNKNOWN_KEY`),
  'a misspelt file': mailer('', {
    services: 'services:\n  MOD.mailer:\n    class: ./src/Maler.ts # <- CODE_MISSING_FILE',
  }),
  'a call of a misspelt method': mailer(
    `arguments: ${ARGUMENTS}\ncalls:\n  - [setClok, ['@datetime.time']] # <- CONTAINER_UNKNOWN_METHOD`,
  ),
  'a call with the wrong service': mailer(
    `arguments: ${ARGUMENTS}\ncalls:\n  - [setClock, ['@state']] # <- CHECK_ARGUMENT_TYPE`,
  ),
  'a call without its argument': mailer(
    `arguments: ${ARGUMENTS}\ncalls:\n  - [setClock, []] # <- CHECK_ARGUMENT_COUNT`,
  ),
  'a property with the wrong value': mailer(
    `arguments: ${ARGUMENTS}\nproperties:\n  level: hihg # <- CHECK_ARGUMENT_TYPE`,
  ),
  'a misspelt property': mailer(`arguments: ${ARGUMENTS}\nproperties:\n  levl: high # <- CHECK_UNKNOWN_MEMBER`),
  'a factory with the wrong argument': mailer(
    "factory: ./src/Mailer.ts::make\narguments:\n  - '@database' # <- CHECK_ARGUMENT_TYPE",
  ),
  "a child's argument after its parent's": mailer('', {
    services: `services:
  MOD.base: { abstract: true, class: ./src/Mailer.ts, arguments: ['@config.factory'] }
  MOD.child:
    parent: MOD.base
    arguments:
      - '@logger.factory'
      - three # <- CHECK_ARGUMENT_TYPE`,
  }),
  'what a factory makes, in the wrong place': withMailer(
    "MOD.log: { parent: logger.channel_base, arguments: [MOD] }\nMOD.other:\n  class: ./src/Other.ts\n  arguments: ['@MOD.log'] # <- CHECK_ARGUMENT_TYPE",
    'export class Other { constructor(readonly mailer: Mailer) {} }',
  ),
  'a decorator that lacks a method': withMailer(
    "MOD.other:\n  class: ./src/Other.ts\n  decorates: MOD.mailer # <- CHECK_DECORATOR\n  arguments: ['@.inner']",
    'export class Other { constructor(readonly inner: Mailer) {} }',
  ),
  'a decorator that expects another service inside': withMailer(
    "MOD.other:\n  class: ./src/Other.ts\n  decorates: MOD.mailer\n  arguments: ['@.inner'] # <- CHECK_ARGUMENT_TYPE",
    'export class Other extends Mailer { constructor(inner: core.Time) { super(null!, null!); } }',
  ),
  'a replacement of another kind': {
    services: 'services:\n  lock:\n    class: ./src/Thing.ts # <- CHECK_SERVICE_TYPE',
    'src/Thing.ts': 'export class Thing {}',
  },
  "a provider's replacement of another kind": {
    'src/MODServiceProvider.ts': `${CORE}export class Other {}
export class MODServiceProvider {
  alter(builder: core.ContainerBuilder) {
    builder.getDefinition('cron').setClass(Other).setArguments([]); // <- CHECK_SERVICE_TYPE
  }
}`,
  },
  'a middleware without handle()': tagged('http_middleware', '', ' # <- CONTAINER_UNKNOWN_METHOD'),
  'a middleware that gives no response': tagged('http_middleware # <- CHECK_TAG_INTERFACE', 'handle(): void {}'),
  "a service that lacks the interface of a module's tag": tagged(
    '{ name: context_provider, context: MOD } # <- CHECK_TAG_INTERFACE',
    'getKontext() {}',
  ),
  'a tagged service that its iterator cannot take': withMailer(
    'MOD.other:\n  class: ./src/Other.ts\n  arguments: [!tagged_iterator MOD.senders]\nMOD.clock:\n  class: ./src/Other.ts#Clock\n  tags: [MOD.senders] # <- CHECK_TAG_INTERFACE',
    'export class Other { constructor(readonly all: Iterable<Mailer>) {} }\nexport class Clock {}',
  ),
  'a tagged service that its collector cannot take': withMailer(
    'MOD.other:\n  class: ./src/Other.ts\n  tags: [{ name: service_collector, tag: MOD.senders, call: add }]\nMOD.clock:\n  class: ./src/Other.ts#Clock\n  tags: [MOD.senders] # <- CHECK_TAG_INTERFACE',
    'export class Other { add(mailer: Mailer) {} }\nexport class Clock {}',
  ),
  'a misspelt tag': tagged('event_subscribr # <- CHECK_UNKNOWN_TAG', ''),
  'a subscriber without its tag': tagged(
    'MOD.other',
    'static getSubscribedEvents() { return {}; }',
    ' # <- CHECK_UNTAGGED_SUBSCRIBER',
  ),
  'a misspelt event': subscriber("'kernel.requst': 'on', // <- CHECK_UNKNOWN_EVENT", 'on() {}'),
  'a misspelt listener': subscriber("'kernel.request': 'onReqest', // <- CONTAINER_UNKNOWN_METHOD", 'onRequest() {}'),
  'a listener for another event': subscriber(
    "'kernel.request': 'on',",
    'on(event: core.ResponseEvent) {} // <- CHECK_LISTENER',
  ),
  'a listener with a second parameter': subscriber(
    "'kernel.request': 'on',",
    'on(event: core.RequestEvent, name: string) {} // <- CHECK_LISTENER',
  ),
  'the name of an event class that two modules have': readSubscriber(
    "return { [ReadEvent.name]: 'on' }; // <- CHECK_AMBIGUOUS_EVENT",
    'on(event: ReadEvent) {}',
  ),
  'a listener that cannot take the class that it names': readSubscriber(
    "return new Map([[ReadEvent, 'on']]);",
    'on(event: core.RequestEvent) {} // <- CHECK_LISTENER',
  ),
  'a misspelt hook': { 'src/MOD.module.ts': '\nexport function entityInsrt() {} // <- CHECK_UNKNOWN_EVENT' },
  'a hook with the wrong parameter': {
    'src/MOD.module.ts': '\nexport function modulePreuninstall(name: number) {} // <- CHECK_LISTENER',
  },
  'a misspelt controller method': page('', 'shwo() {}', '# <- CONTAINER_UNKNOWN_METHOD'),
  'a param that the path lacks': page('/{name}', 'show(params: { nmae: string }) {}', '# <- CHECK_CONTROLLER'),
  'a param that is taken for a number': page('/{id}', 'show(params: { id: number }) {}', '# <- CHECK_CONTROLLER'),
  'an upcast param that is taken for text': page(
    '/{node}',
    'show(params: { node: string }) {}',
    '# <- CHECK_CONTROLLER',
  ),
  'params one by one': page('/{name}', 'show(name: string) {}', '# <- CHECK_CONTROLLER'),
  'a request in the place of the params': page('', 'show(request: core.Request) {}', '# <- CHECK_CONTROLLER'),
  'a misspelt id in create()': page(
    '',
    "constructor(readonly time: core.Time) {}\nstatic create(container: core.Container) {\n  return new this(container.get('datetime.tim')); // <- CONTAINER_UNKNOWN_SERVICE\n}\nshow() {}",
  ),
  'a misspelt id in inject': page(
    '',
    "static inject = [\n  'stat', // <- CONTAINER_UNKNOWN_SERVICE\n];\nconstructor(readonly state: object) {}\nshow() {}",
  ),
  'the wrong service in inject': page(
    '',
    "static inject = [\n  'state', // <- CHECK_ARGUMENT_TYPE\n];\nconstructor(readonly time: core.Time) {}\nshow() {}",
  ),
  'too little in inject': page(
    '',
    "static inject = ['state']; // <- CHECK_ARGUMENT_COUNT\nconstructor(a: object, b: core.Time) {}\nshow() {}",
  ),
  'a controller that nothing gives its services': page(
    '',
    'constructor(readonly time: core.Time) {}\nshow() {}',
    '# <- CHECK_ARGUMENT_COUNT',
  ),
  'a misspelt requirement': guarded('_permision: access content # <- ROUTING_UNKNOWN_REQUIREMENT'),
  'a misspelt permission': guarded('_permission: acess content # <- CHECK_UNKNOWN_PERMISSION'),
  'a permission for a content type that is not there': guarded(
    '_permission: create recipe content # <- CHECK_UNKNOWN_PERMISSION',
  ),
  'a pattern for no placeholder': guarded("_access: 'TRUE'\n  idd: '\\d+' # <- CHECK_UNKNOWN_PLACEHOLDER"),
  'a broken pattern': guarded("_access: 'TRUE'\n  id: '(\\d+' # <- ROUTING_INVALID_REQUIREMENT"),
  'an _access that nobody passes': guarded("_access: 'yes' # <- CHECK_UNREACHABLE_ROUTE"),
  'a route with no access requirement': {
    ...route(''),
    routing: 'MOD.page: # <- CHECK_UNREACHABLE_ROUTE\n  path: /MOD\n  defaults: { _controller: ./src/Page.ts::show }',
  },
  'a route behind another': route(
    `path: /MOD/{slug}\n${SHOW}\n${OPEN}\nSECOND:\npath: /MOD/{id} # <- CHECK_UNREACHABLE_ROUTE\n${SHOW}\n${OPEN}`,
  ),
  'a misspelt HTTP method': route(`path: /MOD\nmethods: [PSOT] # <- CHECK_UNREACHABLE_ROUTE\n${SHOW}\n${OPEN}`),
  'a form that is none': route(
    `path: /MOD\ndefaults:\n  _form: ./src/Page.ts # <- CONTAINER_UNKNOWN_METHOD\n${OPEN}`,
    'getFormId() {}\nbuildForm() {}\nvalidateForm() {}',
  ),
  'a misspelt entity type': route(`path: /MOD\ndefaults:\n  _entity_list: nod # <- PLUGIN_NOT_FOUND\n${OPEN}`),
  'a service of a module that is no dependency': {
    services:
      "services:\n  MOD.thing:\n    class: ./src/Thing.ts\n    arguments: ['@messenger'] # <- CHECK_UNDECLARED_DEPENDENCY",
    'src/Thing.ts': 'export class Thing { constructor(readonly messenger: object) {} }',
  },
  'an alias of a service whose module is no dependency': {
    services: "services:\n  MOD.messenger: '@messenger' # <- CHECK_UNDECLARED_DEPENDENCY",
  },
  'an optional service that is missing, where null will not do': mailer(
    "arguments:\n  - '@config.factory'\n  - '@?nothing' # <- CHECK_ARGUMENT_TYPE",
  ),
  'an unknown key, and a missing service in the same file': mailer('', {
    services: `services:
  MOD.other: { class: ./src/Mailer.ts, tgas: [] } # <- YAML_UNKNOWN_KEY
  MOD.mailer: { class: ./src/Mailer.ts, arguments: ['@config.factory', '@nothing'] } # <- CONTAINER_UNKNOWN_SERVICE`,
  }),
  'a dependency that is not there': { info: 'dependencies:\n  - nod # <- MODULE_NOT_FOUND' },
  'a permission without a title': { permissions: 'do MOD:\n  titel: Do it # <- YAML_UNKNOWN_KEY' },
  'a type error': { 'src/Thing.ts': "\nexport const count: number = 'three'; // <- TS2322" },
  'a link without its param': { 'src/link.ts': `${CORE}core.Url.fromRoute('entity.node.canonical', {}); // <- TS2345` },
  'config that is taken for another type': {
    'config/install/MOD.settings.yml': 'limit: 3',
    'src/read.ts': `${CORE}core.Mortise.config('MOD.settings').get('limit').trim(); // <- TS2339`,
  },
  'a service that is taken for another type': withMailer(
    '',
    "export const use = (container: core.Container) => container.get('MOD.mailer').post(); // <- TS2339",
  ),
  'an event of another class than its name declares': {
    'src/send.ts': `${CORE}declare module '@mortise/core' { interface EventMap { 'MOD.sent': Date } }
export const send = (dispatcher: core.EventDispatcher) => dispatcher.dispatch(new core.Event(), 'MOD.sent'); // <- TS2740`,
  },
  'a field that the content type lacks': {
    'src/read.ts':
      "import type { Node } from '@mortise/module-node';\nexport const body = (node: Node) => node.is('node.article') && node.body?.trim();\nexport const bdy = (node: Node) => node.is('node.article') && node.teaser; // <- TS2339",
  },
  'too few arguments for a JavaScript class': {
    services: 'services:\n  MOD.thing:\n    class: ./src/Thing.js\n    arguments: [1] # <- CHECK_ARGUMENT_COUNT',
    'src/Thing.js': 'export class Thing { constructor(one, two) {} }',
  },
};

/** Wiring that works, and that a careless check would refuse. */
export const SOUND: Record<string, Case> = {
  'an event class that has namesakes, beside an event name': readSubscriber(
    "return new Map().set(ReadEvent, ['on', 5]).set('kernel.request', 'onRequest');",
    'on(event: ReadEvent) {}\nonRequest(event: core.RequestEvent) {}',
  ),
  'an unset environment variable of the right kind': mailer(
    "arguments: ['@config.factory', '@logger.factory', '%env(int:MOD_RETRIES)%']\nproperties: { level: high }",
  ),
  'a decorator that is no subclass, and those who use it': withMailer(
    "MOD.other: { class: ./src/Other.ts, decorates: MOD.mailer, arguments: ['@.inner'] }\nMOD.outer: { class: './src/Other.ts#Outer', decorates: MOD.mailer, arguments: ['@.inner'] }\nMOD.user: { class: './src/Other.ts#User', arguments: ['@MOD.mailer'] }",
    `export class Other {
  level: Mailer['level'] = 'low';
  config!: core.ConfigFactory; loggers!: core.LoggerFactory; retries = 1;
  constructor(private readonly inner: Mailer) {}
  send(to: string) { return this.inner.send(to); }
  setClock() {}
}
export class Outer extends core.decoratorOf(Mailer) { override send(to: string) { return super.send(to.trim()); } }
export class User { constructor(readonly mailer: Mailer) {} }`,
  ),
  'optional services, autowiring, aliases and generic factories': withMailer(
    "MOD.alias: '@MOD.mailer'\nMOD.queue: { factory: ['@queue', get], arguments: [MOD] }\nMOD.other: { class: ./src/Other.ts, arguments: ['@?nothing', '@?MOD.alias', '@MOD.queue', { size: 1, names: [a] }] }\nMOD.auto: { class: './src/Other.ts#Auto', autowire: true }",
    `declare module '@mortise/core' { interface QueueMap { MOD: { id: number } } }
export class Other {
  constructor(a: object | null, b: Mailer | undefined, c: core.Queue<{ id: number }>, d: { size: number; names: string[] }) {}
}
export class Auto { static inject = [Mailer, 'state']; constructor(a: Mailer, b: core.KeyValueStore) {} }`,
  ),
  'a service that is declared as an interface': withMailer(
    '',
    "declare module '@mortise/core' { interface ServiceMap { 'MOD.mailer': { send(to: string): number } } }",
  ),
  'events by class, by constant and by dispatch, and a hook': subscriber(
    "[String(Placed)]: 'placed', [SHIPPED]: 'any', 'MOD.paid': 'any', 'hook.modulePreuninstall': 'gone',",
    `private placed(event: Placed) {}
any(event: core.Event) {}
gone(event: core.HookEvent<[name: string]>) {}
pay(dispatcher: core.EventDispatcher) { return dispatcher.dispatch(new core.Event(), 'MOD.paid'); }
}
const SHIPPED = 'MOD.shipped';
export class Placed extends core.Event {`,
  ),
  'upcast params, defaults and fewer parameters than are given': route(
    `path: /MOD/{node}/{page}\n${SHOW}\n  page: ~\n  mode: full\nrequirements: { _permission: 'access content+create article content' }`,
    "show(params: { node: import('@mortise/module-node').Node; page: string | null; mode: 'full' | 'teaser' }) {}",
    'dependencies: [node]',
  ),
  'routes that differ by method or pattern': route(
    `path: /MOD/{id}\n${SHOW}\nrequirements: { _access: 'TRUE', id: '\\d+' }\nSECOND:\npath: /MOD/{slug}\n${SHOW}\n${OPEN}`,
  ),
  'a service that is asked for only if it is there': {
    'src/use.ts': `${CORE}// container.get('in.a.comment')\nexport const use = (container: core.Container) => container.has('maybe') && container.get('maybe');`,
  },
  'a service behind a route that waits for its module': route(
    `path: /MOD\n${SHOW}\nrequirements: { _access: 'TRUE', _module_dependencies: somewhere_else }`,
    "static inject = ['somewhere.else'];\nconstructor(readonly other: object) {}\nshow() {}",
  ),
  'JavaScript without types': {
    services: "services:\n  MOD.thing: { class: ./src/Thing.mjs, arguments: ['@state'], tags: [http_middleware] }",
    'src/Thing.mjs':
      'export class Thing { constructor(state, more = 1) {} handle(request, next) { return next(request); } }',
  },
};

export function forModule(name: string, files: Case): Record<string, string> {
  const className = name.charAt(0).toUpperCase() + name.slice(1);
  const fill = (text: string) =>
    text
      .replaceAll('MODService', `${className}Service`)
      .replaceAll('  SECOND:', 'MOD.second:')
      .replaceAll('MOD', name)
      .replace(/<- .*/g, (mark) => mark.replace(name, 'MOD'));
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [fill(path), fill(String(content))]));
}
