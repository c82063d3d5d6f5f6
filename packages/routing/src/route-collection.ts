import type { Route } from './route.ts';
import type { SourceLocation } from './routing-error.ts';

/** One step in the history of a route name. */
export type RouteChange = Readonly<{
  action: 'defined' | 'replaced' | 'altered' | 'removed';
  detail?: string;
  source: SourceLocation | undefined;
}>;

/** Routes by name. Their order plays no part in matching. */
export class RouteCollection implements Iterable<[string, Route]> {
  readonly #routes = new Map<string, Route>();
  readonly #aliases = new Map<string, string>();
  readonly #history = new Map<string, RouteChange[]>();
  #locate: (() => SourceLocation | undefined) | undefined;

  get size(): number {
    return this.#routes.size;
  }

  /** Replaces any route of that name. */
  add(name: string, route: Route): this {
    route.source ??= this.#locate?.();
    this.#record(name, { action: this.#routes.has(name) ? 'replaced' : 'defined', source: route.source });
    route.onChange = (detail) => {
      const source = this.#locate?.();
      if (!source || source.file === route.source?.file) return;
      route.setSourceOf(detail, source);
      this.#record(name, { action: 'altered', detail, source });
    };
    this.#aliases.delete(name);
    this.#routes.set(name, route);
    return this;
  }

  addCollection(routes: Iterable<readonly [string, Route]>): this {
    for (const [name, route] of routes) this.add(name, route);
    return this;
  }

  /** Lets `get`, and so the URL generator, accept another name for a route. */
  addAlias(alias: string, name: string): this {
    this.#routes.delete(alias);
    this.#aliases.set(alias, name);
    return this;
  }

  get(name: string): Route | undefined {
    let current = name;
    for (let hops = 0; hops < this.#aliases.size && this.#aliases.has(current); hops++) {
      current = this.#aliases.get(current)!;
    }
    return this.#routes.get(current);
  }

  all(): Record<string, Route> {
    return Object.fromEntries(this.#routes);
  }

  remove(name: string): this {
    this.#aliases.delete(name);
    if (this.#routes.delete(name)) this.#record(name, { action: 'removed', source: this.#locate?.() });
    return this;
  }

  /** Credits the changes that follow to the place that `locate` gives. */
  attributeChangesTo(locate: (() => SourceLocation | undefined) | undefined): void {
    this.#locate = locate;
  }

  /** Who defined, replaced, altered and removed the route, oldest first. */
  getHistory(name: string): readonly RouteChange[] {
    return this.#history.get(name) ?? [];
  }

  [Symbol.iterator](): IterableIterator<[string, Route]> {
    return this.#routes.entries();
  }

  #record(name: string, change: RouteChange): void {
    this.#history.set(name, [...this.getHistory(name), change]);
  }
}
