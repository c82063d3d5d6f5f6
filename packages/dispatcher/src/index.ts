export { DispatcherError } from './dispatcher-error.ts';
export { Event, type EventKey, type EventMap } from './event.ts';
export { EventDispatcher, type Listener, type ListenerInfo } from './event-dispatcher.ts';
export { andThen, type MaybePromise } from './maybe-promise.ts';
export {
  type EventSubscriberClass,
  readSubscriptions,
  type SubscribedEvents,
  type Subscription,
} from './subscriptions.ts';
