import { Reference } from '../arguments.ts';
import type { Definition, ServiceClass } from '../definition.ts';
import { extendsClass } from '../methods.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** Fills the arguments that were not given by hand from the class's `static inject`. */
export function autowire(graph: ServiceGraph): void {
  for (const [id, definition] of graph.definitions) {
    if (!definition.autowired || definition.abstract || definition.factory) continue;
    if (typeof definition.class !== 'function') continue;

    const wanted = readInject(id, definition, definition.class);
    const count = Math.max(wanted.length, ...[...definition.indexedArgs.keys()].map((index) => index + 1));
    for (let index = definition.args.length; index < count; index++) {
      definition.args[index] = definition.indexedArgs.has(index)
        ? definition.indexedArgs.get(index)
        : toArgument(graph, id, definition, wanted[index], index);
    }
  }
}

function readInject(id: string, definition: Definition, type: ServiceClass): readonly unknown[] {
  const inject: unknown = Reflect.get(type, 'inject');
  if (Array.isArray(inject)) return inject;
  if (inject === undefined && definition.decorates && type.length <= 1) return ['.inner'];
  if (inject !== undefined || (type.length > 0 && definition.args.length === 0)) {
    definition.addError({
      code: 'CONTAINER_CANNOT_AUTOWIRE',
      message: `Service "${id}" is autowired, but ${type.name} does not list what its constructor takes.`,
      hint: "Add static inject = [SomeClass, 'some.id'] to the class, or give the service arguments.",
    });
  }
  return [];
}

function toArgument(graph: ServiceGraph, id: string, definition: Definition, wanted: unknown, index: number): unknown {
  const fail = (reason: string, hint: string): null => {
    const message = `Service "${id}" cannot autowire argument ${index}: ${reason}.`;
    definition.addError({ code: 'CONTAINER_CANNOT_AUTOWIRE', message, hint });
    return null;
  };
  // Asking for the service that it decorates can only mean the one inside.
  const refer = (target: string, optional = false): Reference => {
    const decorated = definition.decorates?.id;
    const isInner = decorated !== undefined && graph.resolveAlias(decorated) === graph.resolveAlias(target);
    return new Reference(isInner ? '.inner' : target, { optional });
  };

  if (wanted === undefined) {
    return fail('static inject has nothing at that position', 'Look for a missing entry, or a circular import.');
  }
  if (typeof wanted === 'string' && !wanted.startsWith('%')) {
    return refer(wanted.replace(/^@?\??/, ''), /^@?\?/.test(wanted));
  }
  if (typeof wanted !== 'function') return wanted;

  const candidates = servicesOfClass(graph, wanted as ServiceClass, definition);
  if (candidates.length === 1) return refer(candidates[0]!);
  return candidates.length === 0
    ? fail(`no service has the class ${wanted.name}`, 'Define one, or list a service id instead.')
    : fail(
        `${candidates.map((name) => `"${name}"`).join(', ')} are all a ${wanted.name}`,
        'List the id of the one that you mean.',
      );
}

function servicesOfClass(graph: ServiceGraph, type: ServiceClass, asking: Definition): string[] {
  if (asking.decorates) {
    const decorated = graph.definitions.get(graph.resolveAlias(asking.decorates.id));
    const fits = decorated ? extendsClass(decorated.class, type) : extendsClass(asking.class, type);
    if (fits) return [asking.decorates.id];
  }
  const bound = graph.classBindings.get(type);
  if (bound !== undefined) return [bound];

  const related = [...graph.definitions].filter(
    ([, other]) => other !== asking && !other.abstract && extendsClass(other.class, type),
  );
  const exact = related.filter(([, other]) => other.class === type);
  const closest = exact.length > 0 ? exact : related;
  // A decorator and what it wraps are one service to everyone else.
  const originals = closest.filter(([, other]) => !other.decorates);
  return (originals.length > 0 ? originals : closest).map(([id]) => id);
}
