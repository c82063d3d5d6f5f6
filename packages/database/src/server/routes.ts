/** Lone statements and transactions have a pool each. */
export type Purpose = 'statements' | 'transactions';

/** The pool for statements has a spare connection, for those that an open transaction waits for. */
export function connectionLimit(purpose: Purpose, poolSize: number): number {
  return purpose === 'statements' ? poolSize + 1 : poolSize;
}

/** So that a server which has gained TLS comes to be used with it. */
const FALLBACK_MS = 60_000;

/** Ways to reach one database, such as with TLS and without, best first. */
export class Routes<Route> {
  readonly all: readonly Route[];
  readonly #mayGoOn: (error: unknown, route: Route) => boolean;
  readonly #explains: (error: unknown) => boolean;
  #fallback: Readonly<{ order: readonly Route[]; until: number }> | undefined;

  /** `mayGoOn` picks the errors that another route may avoid, and `explains` those that are worth reporting. */
  constructor(
    all: readonly Route[],
    mayGoOn: (error: unknown, route: Route) => boolean,
    explains: (error: unknown) => boolean,
  ) {
    this.all = all;
    this.#mayGoOn = mayGoOn;
    this.#explains = explains;
  }

  async connect<Connection>(attempt: (route: Route) => Promise<Connection>): Promise<Connection> {
    if (this.#fallback && performance.now() > this.#fallback.until) this.#fallback = undefined;
    const errors: unknown[] = [];
    for (const route of this.#fallback?.order ?? this.all) {
      try {
        const connection = await attempt(route);
        if (errors.length > 0) {
          const order = [route, ...this.all.filter((other) => other !== route)];
          this.#fallback = { order, until: performance.now() + FALLBACK_MS };
        }
        return connection;
      } catch (error) {
        errors.push(error);
        if (!this.#mayGoOn(error, route)) break;
      }
    }
    throw errors.findLast(this.#explains) ?? errors[0];
  }
}
