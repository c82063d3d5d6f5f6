import { checkMethod, type ContainerBuilder, type Definition, ServiceClosure } from '@mortise/container';
import { type EventSubscriberClass, readSubscriptions, type Subscription } from '@mortise/dispatcher';
import { toProblems } from '@mortise/module-loader';
import type { HookImplementation } from '../../codebase/found.ts';
import { hookEventName, toListener } from '../../hooks/hooks.ts';
import { certainClass, layersOf, literal, taggedWith, undecorated } from '../../codebase/definitions.ts';

/** Fills the dispatcher's table from hook files and `event_subscriber` services, constructing none of them. */
export function registerListeners(hooks: readonly HookImplementation[]): (builder: ContainerBuilder) => void {
  return (builder) => {
    const dispatcher = undecorated(builder, 'event_dispatcher');
    for (const hook of hooks) {
      const describe = { label: `${hook.module}::${hook.name}`, source: hook.source };
      dispatcher.addMethodCall('addListener', [hookEventName(hook.name), toListener(hook), 0, literal(describe)]);
    }
    for (const [id, definition] of taggedWith(builder, 'event_subscriber')) {
      const describe = { label: id, source: definition.source };
      const subscriptions = subscriptionsOf(builder, id, definition);
      dispatcher.addMethodCall('addLazySubscriber', [
        literal(subscriptions),
        new ServiceClosure(id),
        literal(describe),
      ]);
    }
  };
}

function subscriptionsOf(builder: ContainerBuilder, id: string, definition: Definition): Subscription[] {
  const classes = layersOf(builder, id).map((layer) => layer.getClass());
  // A class that could not be loaded has been reported already.
  if (classes.some((type) => typeof type === 'string')) return [];
  const declaring = classes.find((type) => typeof type === 'function' && 'getSubscribedEvents' in type) ?? classes[0];
  const report = (problem: { code: string; message: string }): void =>
    builder.addError({ ...problem, message: `Service "${id}": ${problem.message}`, source: definition.source });
  try {
    const subscriptions = readSubscriptions((declaring ?? { name: 'Its class' }) as unknown as EventSubscriberClass);
    const type = certainClass(definition);
    for (const { method } of subscriptions) {
      const problem = type && checkMethod(type, method);
      if (problem) report(problem);
    }
    return subscriptions;
  } catch (error) {
    toProblems(error, {
      hint: "Make getSubscribedEvents() return an object such as { 'kernel.request': 'onRequest' }, without throwing.",
    }).forEach(report);
    return [];
  }
}
