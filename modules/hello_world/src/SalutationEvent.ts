import { Event } from '@mortise/core';

/** Listeners may change the message before it is shown. */
export class SalutationEvent extends Event {
  constructor(public message: string) {
    super();
  }
}
