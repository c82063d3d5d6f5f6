import { type Database, type QueueBackend, SiteEvents, type SubscribedEvents } from '@mortise/core';
import { Outbox } from './Outbox.ts';

/** Returns the items of a queue that is no longer chosen to the database's queue. */
export class HandBackSubscriber {
  readonly #outbox: Outbox;
  readonly #home: QueueBackend;
  readonly #chosen: readonly string[];

  constructor(database: Database, home: QueueBackend, chosen: readonly string[]) {
    this.#outbox = new Outbox(database);
    this.#home = home;
    this.#chosen = chosen;
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: 'onReady' };
  }

  onReady(): Promise<void> {
    return this.#outbox.handBack(this.#home, this.#chosen);
  }
}
