import { Event } from '../../packages/dispatcher/dist/index.js';

export class Counted extends Event {
  total = 0;
}

/** What one dispatch adds to the total. */
export const SUM = 55;

/** Each has source of its own, as real listeners do. Copies of one closure would be easier to optimise. */
export function tenListeners(keyword = '') {
  // oxlint-disable-next-line no-eval
  return Array.from({ length: 10 }, (_, index) => (0, eval)(`${keyword} (event) => { event.total += ${index + 1}; }`));
}

/** A real dispatcher carries many events, and code that they share cannot be specialised for one. */
export async function fireOtherEvents(listen, fire) {
  for (let index = 0; index < 8; index++) {
    const name = `other.${index}`;
    const event = Object.assign(new Counted(), { [name]: true });
    for (const listener of tenListeners().slice(index)) listen(name, listener);
    for (let count = 0; count < 5000; count++) await fire(name, event);
  }
}

/** Adds each listener as a site does: as the method of a subscriber that is constructed on first use. */
export function subscribeLazily(dispatcher, event, listener) {
  dispatcher.addLazySubscriber([{ event, method: 'on', priority: 0 }], () => ({ on: listener }));
}
