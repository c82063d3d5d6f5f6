import type { ServiceClass, SourceLocation } from '@mortise/container';

/** A function that a module's hook file exports. */
export type HookImplementation = Readonly<{
  module: string;
  name: string;
  run: (...args: unknown[]) => unknown;
  source: SourceLocation;
}>;

/** A class that a module has in `src/Plugin`. */
export type FoundPlugin = Readonly<{
  definition: Readonly<{ id: string }>;
  class: ServiceClass;
  provider: string;
  source: SourceLocation;
}>;
