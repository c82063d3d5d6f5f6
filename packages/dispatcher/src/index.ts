export { DispatcherError } from './dispatcher-error.ts';
export { Event, type EventKey } from './event.ts';
export { EventDispatcher, type EventMap, type Listener, type ListenerInfo } from './event-dispatcher.ts';
export { andThen, type MaybePromise } from './maybe-promise.ts';
export {
  type EventSubscriberClass,
  readSubscriptions,
  type SubscribedEvents,
  type Subscription,
} from './subscriptions.ts';
