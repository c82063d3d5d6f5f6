import type { ServiceClass } from './definition.ts';

/** Stands in for a service, and constructs it when one of its members is first used. */
export function lazyProxy(type: ServiceClass | undefined, create: () => unknown): object {
  let instance: object | undefined;
  const real = (): object => (instance ??= create() as object);
  // Methods are bound to the real object, because #private fields do not work through a proxy.
  const bound = new WeakMap<object, unknown>();
  const shape = Object.create((type?.prototype as object | undefined) ?? Object.prototype) as object;

  return new Proxy(shape, {
    get(_, key) {
      // Returning the proxy from an async function asks for `then`, and that is not a use.
      if (key === 'then' && !instance && !(key in shape)) return undefined;
      const value: unknown = Reflect.get(real(), key);
      if (typeof value !== 'function' || key === 'constructor' || Object.hasOwn(real(), key)) return value;
      if (!bound.has(value)) bound.set(value, value.bind(real()));
      return bound.get(value);
    },
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}
