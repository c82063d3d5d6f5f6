import type { ConfigFactory, EventDispatcher } from '@mortise/core';
import { SalutationEvent } from './SalutationEvent.ts';

/** Returns the configured greeting, after the listeners of `SalutationEvent` have changed it. */
export class HelloWorldSalutation {
  constructor(
    private readonly config: ConfigFactory,
    private readonly dispatcher: EventDispatcher,
  ) {}

  async getSalutation(): Promise<string> {
    const event = new SalutationEvent(this.config.get('hello_world.settings').get('salutation'));
    await this.dispatcher.dispatch(event);
    return event.message;
  }
}
