import type { Container } from '@mortise/container';
import { EventDispatcher } from '@mortise/dispatcher';
import { runningContainer, runWith } from '../common/running-container.ts';

/** Lets listeners use the `Mortise` helper even when the event comes from outside, as from a test. */
export class SiteDispatcher extends EventDispatcher {
  readonly #container: Container;

  constructor(container: Container) {
    super();
    this.#container = container;
  }

  override dispatchMaybeAsync(event: never, name?: string): never {
    if (runningContainer() === this.#container) return super.dispatchMaybeAsync(event, name) as never;
    return runWith(this.#container, () => super.dispatchMaybeAsync(event, name)) as never;
  }

  override dispatchSync(event: never, name?: string): never {
    return runWith(this.#container, () => super.dispatchSync(event, name));
  }
}
