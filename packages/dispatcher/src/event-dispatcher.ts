import { DispatcherError } from './dispatcher-error.ts';
import { type Event, type EventClass, type EventKey, type EventMap, eventName } from './event.ts';
import { isThenable, type MaybePromise } from './maybe-promise.ts';
import { type EventSubscriberClass, readSubscriptions, type Subscription } from './subscriptions.ts';

export type Listener<E = never> = (event: E) => unknown;

type Origin = Readonly<{ file: string; line: number; column: number; module?: string }>;

export type ListenerInfo = Readonly<{
  event: string;
  priority: number;
  label: string;
  source: Origin | undefined;
}>;

type Describe = Readonly<{ label?: string; source?: Origin | undefined }>;

type EventFor<Key> = Key extends keyof EventMap ? EventMap[Key] : Key extends EventClass<infer E> ? E : object;

// A listener to an undeclared name may claim any event type, as nothing says otherwise.
type ListenerFor<Key, E> = Listener<
  Key extends keyof EventMap ? EventMap[Key] : Key extends EventClass ? EventFor<Key> : E
>;

interface Entry extends ListenerInfo {
  readonly listener: Listener<object>;
  readonly order: number;
  /** Says whether this entry is a method of the subscriber. */
  readonly belongsTo: ((subscriber: object) => boolean) | undefined;
}

const NONE: readonly Entry[] = [];

/** Calls listeners from the highest priority down; equal ones in the order they were added. */
export class EventDispatcher {
  readonly #entries = new Map<EventKey, Entry[]>();
  /** Call order by key. A list is replaced, never edited, so a dispatch under way is unaffected. */
  readonly #sorted = new Map<EventKey, readonly Entry[]>();
  #added = 0;

  addListener<Key extends EventKey, E extends object = Event>(
    event: Key,
    listener: ListenerFor<Key, E>,
    priority = 0,
    describe: Describe = {},
  ): void {
    if (typeof listener !== 'function' || (typeof event !== 'string' && typeof event !== 'function')) {
      throw new DispatcherError(
        'DISPATCHER_INVALID_LISTENER',
        `addListener() needs an event name or class and a function, not ${typeof event} and ${typeof listener}.`,
        'Check the spelling of both arguments.',
      );
    }
    if (typeof priority !== 'number' || Number.isNaN(priority)) {
      throw new DispatcherError(
        'DISPATCHER_INVALID_LISTENER',
        `The priority of a listener to "${eventName(event)}" is not a number.`,
        'Pass a number, or leave it out for 0. Higher ones run first.',
      );
    }
    const label = describe.label ?? (listener.name || 'anonymous');
    this.#add(event, listener as Listener<object>, priority, { ...describe, label });
  }

  removeListener(event: EventKey, listener: Listener): void {
    this.#remove(event, (entry) => entry.listener === listener);
  }

  /** Adds the methods that the object's class lists in its static `getSubscribedEvents()`. */
  addSubscriber(subscriber: object): void {
    const type = subscriber.constructor as unknown as EventSubscriberClass;
    const subscriptions = readSubscriptions(type);
    const listeners = subscriptions.map(({ method }) => bindMethod(subscriber, method));
    subscriptions.forEach(({ event, method, priority }, index) => {
      const label = `${type.name}::${method}`;
      this.#add(event, listeners[index]!, priority, { label }, (other) => other === subscriber);
    });
  }

  /** Adds a subscriber that `create` constructs when the first of its events reaches it. */
  addLazySubscriber(
    subscriptions: readonly Subscription[],
    create: () => object,
    { label = 'subscriber', source }: Describe = {},
  ): void {
    let subscriber: object | undefined;
    for (const { event, method, priority } of subscriptions) {
      let bound: Listener<object> | undefined;
      this.#add(
        event,
        (fired) => (bound ??= bindMethod((subscriber ??= create()), method))(fired),
        priority,
        { label: `${label}::${method}`, source },
        (other) => other === (subscriber ??= create()),
      );
    }
  }

  removeSubscriber(subscriber: object): void {
    const type = subscriber.constructor as unknown as EventSubscriberClass;
    for (const { event, method } of readSubscriptions(type)) {
      this.#remove(event, (entry) => entry.label.endsWith(`::${method}`) && entry.belongsTo?.(subscriber) === true);
    }
  }

  hasListeners(event: EventKey): boolean {
    return this.#callOrder(event).length > 0;
  }

  /** The event's listeners in call order. */
  getListeners<Key extends EventKey>(event: Key): Listener<EventFor<Key>>[] {
    return this.#callOrder(event).map((entry) => entry.listener as Listener<EventFor<Key>>);
  }

  /** Who listens to one event, or to all, in call order. Constructs nothing. */
  describeListeners(event?: EventKey): ListenerInfo[] {
    const entries =
      event === undefined ? [...this.#entries.values()].flat().toSorted(byCallOrder) : this.#callOrder(event);
    return entries.map((entry) => ({
      event: entry.event,
      priority: entry.priority,
      label: entry.label,
      source: entry.source,
    }));
  }

  /** Runs the listeners one after another, waiting for those that return a promise. */
  async dispatch<E extends EventFor<Name>, Name extends string = string>(event: E, name?: Name): Promise<E> {
    return this.dispatchMaybeAsync(event, name);
  }

  /** Like `dispatch`, but makes no promise unless a listener does. For hot paths. */
  dispatchMaybeAsync<E extends EventFor<Name>, Name extends string = string>(event: E, name?: Name): MaybePromise<E> {
    return callFrom(0, this.#callOrder(name ?? classOf(event)), event);
  }

  /** Like `dispatch`, for code that cannot wait. Throws if a listener returns a promise. */
  dispatchSync<E extends EventFor<Name>, Name extends string = string>(event: E, name?: Name): E {
    for (const entry of this.#callOrder(name ?? classOf(event))) {
      if (isStopped(event)) break;
      const result = entry.listener(event);
      if (result === undefined || !isThenable(result)) continue;
      // Nobody will await it, and its rejection must not take the process down as well.
      result.then(undefined, () => {});
      throw new DispatcherError(
        'DISPATCHER_ASYNC_LISTENER',
        `Listener ${entry.label} returned a promise, but "${entry.event}" was dispatched synchronously.`,
        'Make the listener synchronous, or use "await dispatch()".',
      );
    }
    return event;
  }

  #add(
    key: EventKey,
    listener: Listener<object>,
    priority: number,
    { label = '', source }: Describe,
    belongsTo?: Entry['belongsTo'],
  ): void {
    const entries = this.#entries.get(key) ?? [];
    const order = this.#added++;
    entries.push({ event: eventName(key), listener, priority, label, source, order, belongsTo });
    this.#entries.set(key, entries);
    this.#sorted.clear();
  }

  #remove(key: EventKey, matches: (entry: Entry) => boolean): void {
    const kept = this.#entries.get(key)?.filter((entry) => !matches(entry)) ?? [];
    if (kept.length > 0) this.#entries.set(key, kept);
    else this.#entries.delete(key);
    this.#sorted.clear();
  }

  #callOrder(key: EventKey): readonly Entry[] {
    const known = this.#sorted.get(key);
    if (known) return known;
    // An object literal can only hold a class's name, so a class reaches those listeners too.
    const byName = typeof key === 'string' ? NONE : (this.#entries.get(key.name) ?? NONE);
    const sorted = [...(this.#entries.get(key) ?? NONE), ...byName].toSorted(byCallOrder);
    // Names come from callers and may be endless, so only those with listeners are remembered.
    if (sorted.length > 0) this.#sorted.set(key, sorted);
    return sorted;
  }
}

function byCallOrder(a: Entry, b: Entry): number {
  return b.priority - a.priority || a.order - b.order;
}

function classOf(event: object): EventKey {
  return (event.constructor as EventClass | undefined) ?? Object;
}

function isStopped(event: object): boolean {
  return (event as Partial<Event>).propagationStopped === true;
}

function callFrom<E extends object>(start: number, entries: readonly Entry[], event: E): MaybePromise<E> {
  for (let index = start; index < entries.length && !isStopped(event); index++) {
    const result = entries[index]!.listener(event);
    if (result !== undefined && isThenable(result)) {
      return Promise.resolve(result).then(() => callFrom(index + 1, entries, event));
    }
  }
  return event;
}

function bindMethod(subscriber: object, name: string): Listener<object> {
  const method: unknown = Reflect.get(subscriber, name);
  if (typeof method === 'function') return method.bind(subscriber) as Listener<object>;
  throw new DispatcherError(
    'DISPATCHER_INVALID_LISTENER',
    `${subscriber.constructor.name} subscribes with "${name}", but has no such method.`,
    'Add the method, or correct its name in getSubscribedEvents().',
  );
}
