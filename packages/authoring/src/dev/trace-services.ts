import { inspect } from 'node:util';
import type { ContainerBuilder, ServiceClass } from '@mortise/container';
import type { Database } from '@mortise/database';
import type { EventDispatcher } from '@mortise/dispatcher';
import type { QueueFactory } from '@mortise/queue';
import { type AccessManager, AccessResult } from '@mortise/routing';
import { type CacheTagsInvalidator, redactSecrets } from '@mortise/runtime';
import { undecorated } from '@mortise/runtime/internal';
import type { Traces } from './trace.ts';

type Method = (...args: never[]) => unknown;

/** A compiler pass that has services report to the trace. Outside `mortise dev` they carry nothing of it. */
export function traceServices(traces: Traces): (builder: ContainerBuilder) => void {
  return (builder) => {
    const watch = (id: string, instrument: (service: never, traces: Traces) => void): void => {
      const definition = undecorated(builder, id);
      const type = definition.getClass() as new (...args: unknown[]) => object;
      const factory = definition.getFactory();
      if (typeof factory === 'function') {
        definition.setFactory((...args: never[]) => {
          const service = (factory as Method)(...args);
          instrument(service as never, traces);
          return service;
        });
      }
      if (typeof type !== 'function' || factory) return;
      // In the constructor, so as to be there before the calls that fill the service.
      const traced = class extends type {
        constructor(...args: unknown[]) {
          super(...args);
          instrument(this as never, traces);
        }
      };
      definition.setClass(Object.defineProperty(traced, 'name', { value: type.name }) as ServiceClass);
    };
    watch('event_dispatcher', traceListeners);
    watch('access_manager', traceAccess);
    watch('queue', traceQueues);
    watch('cache_tags.invalidator', traceInvalidations);
  };
}

/** The database outlives builds, so this is done once for each site. Values stay out, as some are secrets. */
export function traceQueries(database: Database, traces: Traces): void {
  around(database, 'query', (run, ...args) => traces.time('queries', { sql: args[0] }, () => run(...args)));
  around(database.getExecutor(), 'executeQuery', (execute, query, ...rest) =>
    traces.time('queries', { sql: query.sql }, () => execute(query, ...rest)),
  );
}

function around<Owner extends Record<Key, Method>, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  wrap: (
    original: (...args: Parameters<Owner[Key]>) => ReturnType<Owner[Key]>,
    ...args: Parameters<Owner[Key]>
  ) => unknown,
): void {
  const original = owner[key].bind(owner) as never;
  Reflect.set(owner, key, (...args: Parameters<Owner[Key]>) => wrap(original, ...args));
}

function traceListeners(dispatcher: EventDispatcher, traces: Traces): void {
  const dispatching = new WeakMap<object, string>();
  const timed = (listener: string, event: object, call: () => unknown): unknown =>
    dispatching.has(event) ? traces.time('listeners', { event: dispatching.get(event)!, listener }, call) : call();
  for (const key of ['dispatchMaybeAsync', 'dispatchSync'] as const) {
    around(dispatcher, key, (dispatch, ...[event, name]) => {
      dispatching.set(event, name ?? event.constructor?.name);
      return dispatch(event, name);
    });
  }

  const wrappers = new WeakMap<Method, Method>();
  around(dispatcher, 'addListener', (add, key, listener: Method, priority, describe) => {
    if (typeof listener !== 'function') return add(key, listener, priority, describe);
    const label = describe?.label ?? (listener.name || 'anonymous');
    if (!wrappers.has(listener)) wrappers.set(listener, (event) => timed(label, event, () => listener(event)));
    return add(key, wrappers.get(listener) as never, priority, { ...describe, label });
  });
  around(dispatcher, 'removeListener', (remove, key, listener) => remove(key, wrappers.get(listener) ?? listener));
  around(dispatcher, 'addLazySubscriber', (add, subscriptions, create, describe) => {
    const createTimed = (): object => {
      const subscriber = create() as Record<string, (event: object) => unknown>;
      for (const method of new Set(subscriptions.map((each) => each.method))) {
        if (typeof subscriber[method] !== 'function') continue;
        around(subscriber, method, (call, ...args) =>
          timed(`${describe?.label}::${method}`, args[0], () => call(...args)),
        );
      }
      return subscriber;
    };
    return add(subscriptions, createTimed, describe);
  });
}

function traceAccess(manager: AccessManager, traces: Traces): void {
  const note = (step: { allowed?: boolean }, answer: unknown): void => {
    step.allowed = answer === true || (answer instanceof AccessResult && answer.isAllowed());
  };
  around(manager, 'addCheck', (add, requirement, getCheck) =>
    add(requirement, () => {
      const check = getCheck();
      return {
        access: (route, ...rest) =>
          traces.time(
            'access',
            { path: route.getPath(), requirement, value: route.getRequirement(requirement) },
            () => check.access(route, ...rest),
            note,
          ),
      };
    }),
  );
  // The manager decides `_access` by itself.
  around(manager, 'compile', (compile, route) => {
    const decide = compile(route);
    const value = route.getRequirement('_access');
    if (value === undefined) return decide;
    return (...args: Parameters<typeof decide>) => {
      traces.time('access', { path: route.getPath(), requirement: '_access', value }, () => value === 'TRUE', note);
      return decide(...args);
    };
  });
}

function traceQueues(queues: QueueFactory, traces: Traces): void {
  const seen = new WeakSet<object>();
  around(queues, 'get', (get, name) => {
    const queue = get(name);
    if (seen.has(queue)) return queue;
    seen.add(queue);
    around(queue, 'createItem', (create, data, options) => {
      const shown = inspect(redactSecrets(data), { breakLength: Infinity, maxStringLength: 200, maxArrayLength: 20 });
      return traces.time('queued', { queue: name, data: shown }, () => create(data, options));
    });
    return queue;
  });
}

function traceInvalidations(invalidator: CacheTagsInvalidator, traces: Traces): void {
  around(invalidator, 'invalidateTags', (invalidate, tags) => {
    const trace = traces.current;
    if (trace) trace.invalidatedTags = [...new Set([...trace.invalidatedTags, ...tags])];
    return invalidate(tags);
  });
}
