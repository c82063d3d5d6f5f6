type Members = Record<PropertyKey, unknown>;

/**
 * Returns a base class for a service decorator. It forwards every member to the inner service, so the decorator
 * overrides only what it changes and calls `super` for the rest. Pass the service's class, or else its type.
 */
export function decoratorOf<Service extends object>(
  type?: Readonly<{ prototype: Service }>,
): new (inner: Service) => Service {
  const inners = new WeakMap<object, Members>();

  class Decorator {
    constructor(inner: Service) {
      inners.set(this, inner as Members);
      forwardMembersOf(inner);
    }
  }

  function forwardMembersOf(start: object): void {
    for (let link: unknown = start; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
      for (const key of Reflect.ownKeys(link)) {
        if (Object.hasOwn(Decorator.prototype, key)) continue;
        const isMethod = typeof Object.getOwnPropertyDescriptor(link, key)?.value === 'function';
        Object.defineProperty(Decorator.prototype, key, isMethod ? forwardMethod(key) : forwardProperty(key));
      }
    }
  }

  const forwardMethod = (key: PropertyKey): PropertyDescriptor => ({
    configurable: true,
    writable: true,
    value(this: object, ...args: unknown[]): unknown {
      const inner = inners.get(this)!;
      const result: unknown = Reflect.apply(inner[key] as () => unknown, inner, args);
      // A chain of calls has to stay on the decorator.
      return result === inner ? this : result;
    },
  });

  const forwardProperty = (key: PropertyKey): PropertyDescriptor => ({
    configurable: true,
    get(this: object): unknown {
      return inners.get(this)?.[key];
    },
    set(this: object, value: unknown): void {
      inners.get(this)![key] = value;
    },
  });

  if (type) {
    // The build looks for a tag's methods on the class, before there is any service.
    forwardMembersOf(type.prototype);
    Object.setPrototypeOf(Decorator.prototype, type.prototype);
  }
  return Decorator as unknown as new (inner: Service) => Service;
}
