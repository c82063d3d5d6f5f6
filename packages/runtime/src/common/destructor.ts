import type { Container } from '@mortise/container';
import type { MaybePromise } from '@mortise/dispatcher';

/** A service tagged `needs_destruction`. If it was constructed, it is told when its build ends. */
export interface Destructible {
  destruct(): MaybePromise<void>;
}

/** Plumbing: calls `destruct` on the services tagged `needs_destruction` when their build ends. */
export class Destructor {
  readonly #container: Container;
  readonly #services: [id: string, get: () => Destructible][] = [];

  constructor(container: Container) {
    this.#container = container;
  }

  add(id: string, get: () => Destructible): void {
    this.#services.push([id, get]);
  }

  /** Later services go first, as they may lean on earlier ones. One failure spares none of the rest. */
  async run(): Promise<void> {
    for (const [id, get] of this.#services.toReversed()) {
      try {
        if (this.#container.initialized(id)) await get().destruct();
      } catch (error) {
        this.#container
          .get('logger.factory')
          .get('system')
          .error('Service @id failed to destruct: @error', { id, error });
      }
    }
  }
}
