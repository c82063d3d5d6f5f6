import { Event } from '@mortise/core';

/** Dispatched each time the greeting is requested. A listener may change `message` before it is shown. */
export class SalutationEvent extends Event {
  constructor(public message: string) {
    super();
  }
}
