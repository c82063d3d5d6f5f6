import { expect, it } from 'vitest';
import { ContainerBuilder, type Definition } from '../src/index.ts';
import { compile, ref, Service } from './services.ts';

const at = (file: string) => ({ file, line: 3, column: 5 });

it.each([
  ['%list%', [1, 'n=1']],
  ['100%% of %n%', '100% of 1'],
  ['%env(TEXT)%', ' %n% '],
  ['%env(trim:TEXT)%', '%n%'],
  ['%env(int:PORT)%', 80],
  ['%env(float:PORT)%', 80],
  ['%env(bool:FLAG)%', false],
  ['%env(json:JSON)%', { a: '%n%' }],
  ['%env(default:n:UNSET)%', 1],
  ['%env(default::UNSET)%', null],
])('reads the argument %s', (argument, value) => {
  const env = { TEXT: ' %n% ', PORT: '80', FLAG: 'Off', JSON: '{"a":"%n%"}' };
  const container = compile((builder) => {
    builder.setParameter('n', 1);
    builder.setParameter('list', ['%n%', 'n=%n%']);
    builder.register('a', Service).addArgument(argument);
  }, env);
  expect(container.get<Service>('a').args).toEqual([value]);
});

it.each<[string, string, (a: Definition, builder: ContainerBuilder) => unknown]>([
  ['UNKNOWN_SERVICE', 'Did you mean "mailer"?', (a) => a.addArgument(ref('mailr'))],
  ['UNKNOWN_SERVICE', 'decorates "gone"', (a) => a.setDecoratedService('gone')],
  ['UNKNOWN_METHOD', 'Did you mean "add"?', (a) => a.addMethodCall('ad')],
  ['UNKNOWN_METHOD', 'static method "make"', (a) => a.setFactory([Service, 'make'])],
  ['UNKNOWN_PARAMETER', '"gone"', (a) => a.addArgument('%gone%')],
  ['UNKNOWN_PARENT', '"gone"', (a) => a.setParent('gone')],
  ['PARENT_CYCLE', 'a -> a', (a) => a.setParent('a')],
  ['MISSING_CLASS', '"Later"', (a) => a.setClass('Later')],
  ['MISSING_ENV', 'UNSET', (a) => a.addArgument('%env(UNSET)%')],
  ['MISSING_ENV', 'toString', (a) => a.addArgument('%env(toString)%')],
  ['INVALID_ENV', 'WORD is not a valid int', (a) => a.addArgument('%env(int:WORD)%')],
  ['DEPENDENCY_CYCLE', 'mailer -> a -> mailer', (_, builder) => builder.getDefinition('mailer').addArgument(ref('a'))],
  ['ALIAS_CYCLE', 'x -> x', (_, builder) => builder.setAlias('x', 'x')],
  ['PARAMETER_CYCLE', 'p -> p', (_, builder) => builder.setParameter('p', ['%p%'])],
  ['REQUIRED_TAG', '"step"', (a) => a.addTag('service_collector', { tag: 'step', required: true })],
])('reports %s with %s, at the declaration', (code, text, spoil) => {
  const define = (builder: ContainerBuilder) => {
    builder.attributeChangesTo(() => at('a.yml'));
    builder.register('mailer', Service);
    spoil(builder.register('a', Service).addArgument(ref('mailer')), builder);
  };
  expect(() => compile(define, { WORD: 'ten' })).toThrow(
    expect.objectContaining({ code: `CONTAINER_${code}`, source: at('a.yml'), message: expect.stringContaining(text) }),
  );
});

it('reports every problem at once, except those of an unused private service', () => {
  const builder = new ContainerBuilder();
  for (const id of ['a', 'b', 'unused'])
    builder
      .register(id, Service)
      .addArgument(ref('x'))
      .setPublic(id !== 'unused');
  const problems = ['"a"', '"b"'].map((id) => expect.objectContaining({ message: expect.stringContaining(id) }));
  expect(() => builder.compile()).toThrow(expect.objectContaining({ problems }));
  expect(() => builder.compile()).toThrow('compiles once');
});

it('runs passes by phase, then priority, then the order they were added', () => {
  const ran: string[] = [];
  compile((builder) =>
    builder
      .addCompilerPass(() => void ran.push('last'), 'afterRemoving', 99)
      .addCompilerPass({ process: () => void ran.push('second') })
      .addCompilerPass(() => void ran.push('third'))
      .addCompilerPass(() => void ran.push('first'), 'beforeOptimization', 1),
  );
  expect(ran).toEqual(['first', 'second', 'third', 'last']);
});

it("appends to a parent's arguments and calls, and leaves its tags behind", () => {
  const builder = new ContainerBuilder();
  builder.register('base', Service).setArguments([1, 2]).addMethodCall('add', [1]).addTag('t').setAbstract(true);
  builder.register('a').setParent('base').addArgument(3).replaceArgument(0, 0).addMethodCall('add', [2]);
  expect(builder.compile().get('a')).toEqual({ args: [0, 2, 3], calls: [[1], [2]] });
  expect(builder.findTaggedServiceIds('t')).toEqual({});
});

it('puts the decorator with the highest priority innermost, and settles a missing target as told', () => {
  const container = compile((builder) => {
    const decorate = (id: string, target: string, options = {}, inner = '.inner') =>
      builder
        .register(id, Service)
        .setDecoratedService(target, options)
        .setArguments([id, ref(inner)]);
    builder.register('a', Service).addArgument('a');
    decorate('outer', 'a');
    decorate('inner', 'a', { priority: 1, innerName: 'original' }, 'original');
    decorate('dropped', 'gone', { onInvalid: 'ignore' });
    decorate('alone', 'absent', { onInvalid: null });
  });
  expect(container.get('a')).toMatchObject({ args: ['outer', { args: ['inner', { args: ['a'] }] }] });
  expect(container.get<Service>('absent').args).toEqual(['alone', null]);
  expect(['dropped', 'gone', 'original'].filter((id) => container.has(id))).toEqual([]);
});

it('autowires classes, ids, parameters and the inner service, and asks which of two is meant', () => {
  class Mailer extends Service {}
  class Wired extends Service {
    static inject = [Mailer, '?gone', '%n%'];
  }
  const define = (builder: ContainerBuilder) => {
    builder.setParameter('n', 1);
    for (const id of ['smtp', 'log']) builder.register(id, Mailer).addArgument(id);
    builder.register('wrapper', Wired).setAutowired(true).setDecoratedService('smtp');
    builder.register('a', Wired).setAutowired(true);
    return builder;
  };
  expect(() => compile(define)).toThrow('"smtp", "log" are all a Mailer');
  const container = compile((builder) => define(builder).bindClass(Mailer, 'log'));
  expect(container.get('a')).toMatchObject({ args: [{ args: ['log'] }, null, 1] });
  expect(container.get('smtp')).toMatchObject({ args: [{ args: ['smtp'] }, null, 1] });
});

it('hands tagged and autoconfigured services to collectors by priority', () => {
  const container = compile((builder) => {
    builder.registerForAutoconfiguration(Service).addTag('step', { priority: 2 });
    builder.register('low', Service).addArgument('low').addTag('step');
    builder.register('high', Service).addArgument('high').setAutoconfigured(true);
    builder.register('all', Service).addTag('service_collector', { tag: 'step', call: 'add' });
    builder.register('ids', Service).addTag('service_id_collector', { tag: 'step' });
  });
  expect(container.get<Service>('all').calls).toEqual([
    [container.get('high'), 2, 'high'],
    [container.get('low'), 0, 'low'],
  ]);
  expect(container.get<Service>('ids').args).toEqual([['high', 'low']]);
});

it('remembers who defined, replaced, altered and decorated a service', () => {
  const builder = new ContainerBuilder();
  const steps = [
    () => builder.register('a', Service),
    () => builder.register('a', Service).addArgument(1),
    () => builder.getDefinition('a').addArgument(2),
    () => builder.register('b', Service).setDecoratedService('a'),
  ];
  for (const [index, step] of steps.entries()) {
    builder.attributeChangesTo(() => at(`${index}.yml`));
    step();
  }
  builder.compile();
  const history = builder.getHistory('a').map(({ action, source }) => `${action} ${source?.file}`);
  expect(history).toEqual(['defined 0.yml', 'replaced 1.yml', 'altered 2.yml', 'decorated 3.yml']);
});
