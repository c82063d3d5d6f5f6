export { DispatcherError } from './dispatcher-error.ts';
export { Event, type EventKey } from './event.ts';
export { EventDispatcher, type Listener, type ListenerInfo } from './event-dispatcher.ts';
export { andThen, type MaybePromise } from './maybe-promise.ts';
export {
  type EventSubscriberClass,
  readSubscriptions,
  type SubscribedEvents,
  type Subscription,
} from './subscriptions.ts';

// Declared here, because TypeScript loses augmentations that reach an interface through two re-exports.
/** Event names and what each carries. Augment it to have your own names checked. */
export interface EventMap {}
