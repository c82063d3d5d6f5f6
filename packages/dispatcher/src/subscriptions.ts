import { DispatcherError } from './dispatcher-error.ts';
import { type EventKey, eventName } from './event.ts';

// Not a tuple: TypeScript infers ['method', 5] as an array wherever the return type is left out.
type Pair = readonly (string | number)[];
type Methods = string | Pair | readonly Pair[];

/** For each event: `'method'`, `['method', priority]`, or a list of those. A Map can have event classes as its keys. */
export type SubscribedEvents = Readonly<Record<string, Methods>> | ReadonlyMap<EventKey, Methods>;

/** A class whose static `getSubscribedEvents()` says which of its methods listen to which events. */
export interface EventSubscriberClass {
  readonly name: string;
  getSubscribedEvents(): SubscribedEvents;
}

/** Plumbing: one event, method and priority that a subscriber class declares. */
export type Subscription = Readonly<{ event: EventKey; method: string; priority: number }>;

const SHAPES = "Return { 'event.name': 'method' }, ['method', priority], or a list of those.";

function invalid(subscriber: EventSubscriberClass, problem: string, hint = SHAPES): Error {
  const message = `${subscriber.name}.getSubscribedEvents() ${problem}.`;
  return new DispatcherError('DISPATCHER_INVALID_LISTENER', message, hint);
}

function toPairs(methods: unknown): unknown[][] {
  if (!Array.isArray(methods)) return [[methods]];
  if (typeof methods[1] === 'number') return [methods];
  return methods.map((entry: unknown) => (Array.isArray(entry) ? entry : [entry]));
}

/** Plumbing: lists the subscriptions that a subscriber class declares, without constructing it. */
export function readSubscriptions(subscriber: EventSubscriberClass): Subscription[] {
  if (typeof subscriber.getSubscribedEvents !== 'function') {
    throw invalid(subscriber, 'is missing', 'Declare it as a static method of the class.');
  }
  const declared: unknown = subscriber.getSubscribedEvents();
  if (typeof declared !== 'object' || declared === null || declared instanceof Promise) {
    throw invalid(subscriber, 'did not return an object');
  }
  if (Array.isArray(declared) && declared.length > 0) throw invalid(subscriber, 'returned a list');

  const entries: [EventKey | undefined, unknown][] = declared instanceof Map ? [...declared] : Object.entries(declared);
  return entries.flatMap(([event, methods]) => {
    if (event === undefined || event === 'undefined') {
      const hint = 'Check the spelling of the constant that names the event.';
      throw invalid(subscriber, 'names an event that is undefined', hint);
    }
    return toPairs(methods).map(([method, priority = 0]) => {
      if (typeof method !== 'string' || typeof priority !== 'number' || Number.isNaN(priority)) {
        throw invalid(subscriber, `has an unreadable entry for "${eventName(event)}"`);
      }
      return { event, method, priority };
    });
  });
}
