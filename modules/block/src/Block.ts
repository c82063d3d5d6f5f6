import type { Markup, MaybePromise, Request } from '@mortise/core';

/** The values of the contexts that a plugin's definition lists, by name. */
export type Contexts = Readonly<Record<string, unknown>>;

export type ContextualDefinition = Readonly<{ label?: string; contexts?: readonly string[] }>;

/** Supplies one context to blocks and conditions: a service tagged `{ name: context_provider, context: NAME }`. */
export interface ContextProvider {
  /** Returns the context's value, or undefined if this request has none. */
  getContext(request: Request): unknown;
}

/**
 * A piece of a page that config places in a region: a plugin in `src/Plugin/Block`. It is constructed with the
 * `settings` of its placement, and one instance serves many requests.
 */
export interface Block {
  /** Returns the block's content, or undefined to hide it. It is not called if a context is missing. */
  build(contexts: Contexts, request: Request): MaybePromise<Markup | string | undefined>;
}

/** Decides whether a block is shown: a plugin in `src/Plugin/Condition`. It is false if a context is missing. */
export interface Condition {
  evaluate(contexts: Contexts, request: Request): MaybePromise<boolean>;
}
