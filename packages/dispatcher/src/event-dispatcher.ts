import { DispatcherError } from './dispatcher-error.ts';
import { type Event, type EventClass, type EventKey, eventName } from './event.ts';
import { ListenerChain, waitAndContinue } from './listener-chain.ts';
import type { MaybePromise } from './maybe-promise.ts';
import { type EventSubscriberClass, readSubscriptions, type Subscription } from './subscriptions.ts';

// Declared beside its users: in a file of its own, TypeScript loses augmentations that arrive through @mortise/core.
/** Maps event names to their event types. Augment it to have your own events type-checked. */
export interface EventMap {}

/** A function that handles an event. It may return a promise, except under `dispatchSync`. */
export type Listener<E = never> = (event: E) => unknown;

type Origin = Readonly<{ file: string; line: number; column: number; module?: string }>;

/** Describes a registered listener for debugging: its event, priority, label and where it was declared. */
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
  /** The listener or, once a lazy subscriber has been constructed, its method. */
  call: Listener<object>;
  readonly order: number;
  /** Says whether this entry is a method of the subscriber. */
  readonly belongsTo: ((subscriber: object) => boolean) | undefined;
}

/** Calls listeners from the highest priority down; equal ones in the order they were added. */
export class EventDispatcher {
  readonly #entries = new Map<EventKey, Entry[]>();
  /** Null where the listeners have changed since the last dispatch. An object is read faster than a Map. */
  readonly #byName = Object.create(null) as Record<string, ListenerChain<Entry> | null>;
  #byClass: WeakMap<EventClass, ListenerChain<Entry>> | undefined;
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
      const entry: Entry = this.#add(
        event,
        (fired) => (bound ??= entry.call = bindMethod((subscriber ??= create()), method))(fired),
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
    return this.#chain(event) !== undefined;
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
  dispatch<E extends EventFor<Name>, Name extends string = string>(event: E, name?: Name): Promise<E> {
    // An async function would wrap a listener's promise in a second one.
    try {
      return Promise.resolve(this.dispatchMaybeAsync(event, name));
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }

  /** Like `dispatch`, but makes no promise unless a listener does. For hot paths. */
  dispatchMaybeAsync<E extends EventFor<Name>, Name extends string = string>(event: E, name?: Name): MaybePromise<E> {
    const chain = this.#chain(name ?? classOf(event));
    return chain === undefined ? event : (chain.run(event, waitAndContinue) as MaybePromise<E>);
  }

  /** Like `dispatch`, for code that cannot wait. Throws if a listener returns a promise. */
  dispatchSync<E extends EventFor<Name>, Name extends string = string>(event: E, name?: Name): E {
    this.#chain(name ?? classOf(event))?.run(event, refusePromise);
    return event;
  }

  #add(
    key: EventKey,
    listener: Listener<object>,
    priority: number,
    { label = '', source }: Describe,
    belongsTo?: Entry['belongsTo'],
  ): Entry {
    const order = this.#added++;
    const entry = { event: eventName(key), listener, call: listener, priority, label, source, order, belongsTo };
    const entries = this.#entries.get(key) ?? [];
    entries.push(entry);
    this.#replace(key, entries);
    return entry;
  }

  #remove(key: EventKey, matches: (entry: Entry) => boolean): void {
    this.#replace(key, this.#entries.get(key)?.filter((entry) => !matches(entry)) ?? []);
  }

  #replace(key: EventKey, entries: Entry[]): void {
    this.#byClass = undefined;
    if (entries.length > 0) this.#entries.set(key, entries);
    else this.#entries.delete(key);
    if (typeof key === 'string' && entries.length === 0 && this.#ofClassesNamed(key).length === 0)
      delete this.#byName[key];
    else this.#byName[eventName(key)] = null;
  }

  #callOrder(key: EventKey): readonly Entry[] {
    return this.#chain(key)?.links ?? [];
  }

  /** Undefined when nothing listens. */
  #chain(key: EventKey): ListenerChain<Entry> | undefined {
    const known = typeof key === 'string' ? this.#byName[key] : (this.#byClass?.get(key) ?? null);
    return known === null ? this.#link(key) : known;
  }

  #link(key: EventKey): ListenerChain<Entry> | undefined {
    // An object literal can only hold a class's name, so a class reaches those listeners too.
    const others = typeof key === 'string' ? this.#ofClassesNamed(key) : this.#entries.get(key.name);
    const own = this.#entries.get(key);
    if (!own && !others?.length) return undefined;
    const chain = new ListenerChain([...(own ?? []), ...(others ?? [])].toSorted(byCallOrder));
    if (typeof key === 'string') this.#byName[key] = chain;
    else (this.#byClass ??= new WeakMap()).set(key, chain);
    return chain;
  }

  /** An event that is dispatched under its class's name reaches the listeners of that class, and of no namesake. */
  #ofClassesNamed(name: string): Entry[] {
    return [...this.#entries].flatMap(([key, entries]) =>
      typeof key === 'string' || key.name !== name
        ? []
        : entries.map((entry) => ({
            ...entry,
            call: (event: object) => (event instanceof key ? entry.call(event) : undefined),
          })),
    );
  }
}

function byCallOrder(a: Entry, b: Entry): number {
  return b.priority - a.priority || a.order - b.order;
}

function classOf(event: object): EventKey {
  return (event.constructor as EventClass | undefined) ?? Object;
}

function refusePromise(promise: PromiseLike<unknown>, index: number, { links }: ListenerChain<Entry>): never {
  // Nobody will await it, and its rejection must not take the process down as well.
  Promise.resolve(promise).catch(() => {});
  const { label, event } = links[index]!;
  throw new DispatcherError(
    'DISPATCHER_ASYNC_LISTENER',
    `Listener ${label} returned a promise, but "${event}" was dispatched synchronously.`,
    'Make the listener synchronous, or use "await dispatch()".',
  );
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
