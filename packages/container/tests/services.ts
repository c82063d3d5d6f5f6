import { type Container, ContainerBuilder, Reference } from '../src/index.ts';

/** Remembers what it was given. */
export class Service {
  readonly args: unknown[];
  calls: unknown[][] = [];

  constructor(...args: unknown[]) {
    this.args = args;
  }

  static create(...args: unknown[]): Service {
    return new this(...args);
  }

  add(...args: unknown[]): void {
    this.calls.push(args);
  }

  make(...args: unknown[]): Service {
    return new Service(...this.args, ...args);
  }
}

export function ref(id: string): Reference {
  return new Reference(id);
}

export function compile(define: (builder: ContainerBuilder) => unknown, env: Record<string, string> = {}): Container {
  const builder = new ContainerBuilder({ env });
  define(builder);
  return builder.compile();
}
