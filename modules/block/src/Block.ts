import type { Markup, MaybePromise, Request } from '@mortise/core';

/** The values of the contexts that a plugin's definition lists, by name. */
export type Contexts = Readonly<Record<string, unknown>>;

export type ContextualDefinition = Readonly<{ label?: string; contexts?: readonly string[] }>;

/** A service tagged `{ name: context_provider, context: NAME }`. */
export interface ContextProvider {
  /** Undefined where this request has no such thing. */
  getContext(request: Request): unknown;
}

/** A plugin in `src/Plugin/Block`. It is constructed with the `settings` of its placement, and serves many requests. */
export interface Block {
  /** Undefined shows nothing. It is not called if a context is missing. */
  build(contexts: Contexts, request: Request): MaybePromise<Markup | string | undefined>;
}

/** A plugin in `src/Plugin/Condition`. Without one of its contexts it counts as false. */
export interface Condition {
  evaluate(contexts: Contexts, request: Request): MaybePromise<boolean>;
}
