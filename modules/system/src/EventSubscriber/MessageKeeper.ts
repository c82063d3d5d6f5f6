import { KernelEvents, type ResponseEvent, type SubscribedEvents } from '@mortise/core';
import type { Messenger } from '../Messenger.ts';

/** After the listeners that might add a message. */
const PRIORITY = -500;

/** Stores the messages that a response did not show, for the visitor's next page. */
export class MessageKeeper {
  constructor(private readonly messenger: Messenger) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.RESPONSE]: ['onResponse', PRIORITY] };
  }

  onResponse({ request, response }: ResponseEvent): Promise<void> | undefined {
    return this.messenger.keep(request, response);
  }
}
