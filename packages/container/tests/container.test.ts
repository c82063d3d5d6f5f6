import { expect, it, vi } from 'vitest';
import { ContainerBuilder, Reference, ServiceClosure, type ServiceLocator, TaggedIterator } from '../src/index.ts';
import { compile, ref, Service } from './services.ts';

it('constructs a service when it is first needed, and shares it unless told not to', () => {
  const container = compile((builder) => {
    builder.register('shared', Service);
    builder
      .register('fresh', Service)
      .setArguments([ref('alias'), { list: [1] }])
      .setShared(false);
    builder.setAlias('alias', 'shared');
  });
  expect(container.initialized('shared')).toBe(false);
  const [one, two] = [container.get<Service>('fresh'), container.get<Service>('fresh')];
  expect(container.initialized('alias')).toBe(true);
  expect(one.args[0]).toBe(container.get('shared'));
  expect(two.args[0]).toBe(one.args[0]);
  expect(two.args[1]).not.toBe(one.args[1]);
  expect(container.get('service_container')).toBe(container);
});

it.each([0, 1, 2, 3, 4, 5, 6, 7, 12])('passes exactly %i arguments, in order', (length) => {
  const args = Array.from({ length }, (_, index) => index);
  const container = compile((builder) => builder.register('a', Service).setArguments(args));
  expect(container.get<Service>('a').args).toEqual(args);
});

it('sets properties, then makes calls, then runs the configurator', () => {
  const container = compile((builder) =>
    builder
      .register('a', Service)
      .setConfigurator((service: Service) => service.add('configured'))
      .addMethodCall('add', ['called'])
      .setProperty('calls', [['set']]),
  );
  expect(container.get<Service>('a').calls).toEqual([['set'], ['called'], ['configured']]);
});

it('takes a function, a static method or a method of a service as the factory, and shares even undefined', () => {
  const nothing = vi.fn();
  const container = compile((builder) => {
    builder.register('maker', Service).addArgument('maker');
    builder.register('function').setFactory(nothing);
    builder.register('static').setFactory([Service, 'create']).addArgument(1);
    builder
      .register('method')
      .setFactory([ref('maker'), 'make'])
      .addArgument(2);
  });
  expect(['static', 'method'].map((id) => container.get<Service>(id).args)).toEqual([[1], ['maker', 2]]);
  expect([container.get('function'), container.get('function')]).toEqual([undefined, undefined]);
  expect(nothing).toHaveBeenCalledOnce();
});

it('makes a missing optional service null, drops it from lists and maps, and cancels its call', () => {
  const missing = new Reference('missing', { optional: true });
  const container = compile((builder) =>
    builder
      .register('a', Service)
      .setArguments([missing, [missing, 1], { missing }])
      .addMethodCall('add', [missing]),
  );
  expect(container.get('a')).toEqual({ args: [null, [1], {}], calls: [] });
});

it('constructs what a closure, an iterator or a lazy service stands for only when it is used', () => {
  const container = compile((builder) => {
    builder.register('closed', Service);
    builder.register('low', Service).addTag('step', { key: 'l' });
    builder.register('high', Service).addTag('step', { key: 'h', priority: 1 });
    builder.register('lazy', Service).addArgument('real').setLazy(true);
    const steps = [new TaggedIterator('step'), new TaggedIterator('step', { indexBy: 'key' })];
    builder.register('a', Service).setArguments([new ServiceClosure('closed'), ...steps, ref('lazy')]);
  });
  const made = () => ['closed', 'low', 'high', 'lazy'].filter((id) => container.initialized(id));
  const [closure, list, map, lazy] = container.get<Service>('a').args as [() => object, [], ServiceLocator, Service];
  expect([[...map.keys()], lazy instanceof Service, made()]).toEqual([['h', 'l'], true, []]);
  expect(map.get('l')).toBe(container.get('low'));
  expect(made()).toEqual(['low']);
  expect([...list].indexOf(container.get('low') as never)).toBe(1);
  expect(closure()).toBe(container.get('closed'));
  expect(lazy.args).toEqual(['real']);
});

it('tells of a deprecated service or alias once, when it is used', () => {
  const onDeprecation = vi.fn();
  const builder = new ContainerBuilder({ onDeprecation });
  builder.register('old', Service).setShared(false).setDeprecated('%service_id% is old');
  builder.setAlias('older', 'old').deprecated = '%alias_id% is older';
  builder.register('user', Service).addArgument(new ServiceClosure('older'));
  const container = builder.compile();
  container.get('user');
  expect(onDeprecation).not.toHaveBeenCalled();
  for (const id of ['older', 'older', 'old']) container.get(id);
  expect(onDeprecation.mock.calls).toEqual([['older is older'], ['old is old']]);
});

it.each([
  ['mailr', 'CONTAINER_UNKNOWN_SERVICE', 'Did you mean "mailer"?'],
  ['constructor', 'CONTAINER_UNKNOWN_SERVICE', 'Check the spelling'],
  ['__proto__', 'CONTAINER_UNKNOWN_SERVICE', 'Check the spelling'],
  ['hidden', 'CONTAINER_PRIVATE_SERVICE', 'public: true'],
  ['base', 'CONTAINER_ABSTRACT_SERVICE', 'parent'],
])('explains why "%s" cannot be fetched', (id, code, hint) => {
  const container = compile((builder) => {
    builder.register('mailer', Service).addArgument(ref('hidden'));
    builder.register('hidden', Service).setPublic(false);
    builder.register('base', Service).setAbstract(true);
  });
  container.get('mailer');
  expect(container.has(id)).toBe(false);
  expect(() => container.get(id)).toThrow(expect.objectContaining({ code, hint: expect.stringContaining(hint) }));
});

it('keeps neither a service whose set-up failed nor one that holds it', () => {
  const container = compile((builder) => {
    const configure = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
    builder
      .register('a', Service)
      .addMethodCall('add', [ref('b')])
      .setConfigurator(configure);
    builder.register('b', Service).addArgument(ref('a'));
  });
  expect(() => container.get('a')).toThrow(SyntaxError);
  expect([container.initialized('a'), container.initialized('b')]).toEqual([false, false]);
  expect(container.get<Service>('b').args[0]).toBe(container.get('a'));
});

it('prints the loop when a constructor asks for its own service', () => {
  const container = compile((builder) => {
    builder.register('a', Service).addArgument(ref('b'));
    builder
      .register('b')
      .setFactory((get: () => unknown) => get())
      .addArgument(new ServiceClosure('a'));
  });
  expect(() => container.get('a')).toThrow('a -> b -> a');
  expect(() => container.get('b')).toThrow('b -> a -> b');
});
