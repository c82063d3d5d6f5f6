type Class = abstract new (...args: never[]) => unknown;

/** Stands for a class, and loads it at its first use: `new`, a static member, `instanceof` or `extends`. */
export function lazyClass<Real extends Class>(load: () => Real): Real {
  let loaded: Real | undefined;
  const real = (): Real => (loaded ??= load());
  // A bound function can be constructed, and has no `prototype` of its own that the proxy would have to report.
  const standIn: Real = new Proxy(function () {}.bind(undefined) as unknown as Real, {
    construct: (_, args, target) => Reflect.construct(real(), args, target === standIn ? real() : target) as object,
    get: (_, key) => Reflect.get(real(), key),
    has: (_, key) => Reflect.has(real(), key),
    set: (_, key, value) => Reflect.set(real(), key, value),
  });
  return standIn;
}
