/** A class for each service, with source of its own. Service N holds services 3N+1 to 3N+3, as far as they exist. */
export function serviceTree(size) {
  return Array.from({ length: size }, (_, number) => {
    const needs = [1, 2, 3]
      .map((step) => 3 * number + step)
      .flatMap((child) => (child < size ? `service${child}` : []));
    const fields = needs.map((id, index) => `this.held${index} = ${id};`).join(' ');
    const define = (parameters) =>
      // oxlint-disable-next-line no-eval
      (0, eval)(`(class Service${number} { constructor(${parameters}) { this.number = ${number}; ${fields} } })`);
    return { id: `service${number}`, needs, define };
  });
}

async function awilix(services, shared, injectionMode) {
  const { asClass, createContainer } = await import('awilix');
  const container = createContainer({ injectionMode });
  for (const { id, needs, define } of services) {
    const type = define(injectionMode === 'PROXY' ? `{ ${needs.join()} }` : needs.join());
    container.register(id, asClass(type, { lifetime: shared ? 'SINGLETON' : 'TRANSIENT' }));
  }
  return (id) => container.resolve(id);
}

async function inversify(services, shared, options) {
  const { Container, decorate, inject, injectable } = await import('inversify');
  const container = new Container({ defaultScope: shared ? 'Singleton' : 'Transient', ...options });
  for (const { id, needs, define } of services) {
    const type = define(needs.join());
    needs.forEach((need, index) => decorate(inject(need), type, index));
    decorate(injectable(), type);
    container.bind(id).to(type);
  }
  return (id) => container.get(id);
}

async function mortise(services, shared) {
  const { ContainerBuilder, Reference } = await import('../../packages/container/dist/index.js');
  const builder = new ContainerBuilder();
  for (const { id, needs, define } of services) {
    const references = needs.map((need) => new Reference(need));
    builder.register(id, define(needs.join())).setArguments(references).setShared(shared);
  }
  const container = builder.compile();
  return (id) => container.get(id);
}

/** Each container in each of its modes, as a contender that `measure(get)` makes. */
export function containers(services, { shared }, measure) {
  return {
    mortise: async () => measure(await mortise(services, shared)),
    'awilix, classic': async () => measure(await awilix(services, shared, 'CLASSIC')),
    'awilix, proxy': async () => measure(await awilix(services, shared, 'PROXY')),
    inversify: async () => measure(await inversify(services, shared, {})),
    'inversify, jit': async () => measure(await inversify(services, shared, { jitless: false })),
  };
}
