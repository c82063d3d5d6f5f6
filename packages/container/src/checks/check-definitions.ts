import { Reference } from '../arguments.ts';
import type { Callable, Definition, ServiceClass } from '../definition.ts';
import { dependenciesOf } from '../dependencies.ts';
import { checkMethod } from '../methods.ts';
import type { Problem, SourceLocation } from '../problem.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** Everything that can be known to fail without constructing a service. */
export function* checkDefinitions(graph: ServiceGraph): Generator<Problem> {
  for (const [id, { target, source }] of graph.aliases) {
    if (!graph.has(target)) yield missingService(graph, `Alias "${id}" points at`, target, source);
  }
  for (const [id, definition] of graph.definitions) {
    yield* definition.errors;
    const reported = new Set<string>();
    for (const { reference } of dependenciesOf(definition)) {
      if (graph.has(reference.id) || reported.has(reference.id)) continue;
      reported.add(reference.id);
      yield missingService(graph, `Service "${id}" needs`, reference.id, reference.source ?? definition.source);
    }
    if (definition.errors.length > 0) continue;
    for (const problem of checkCode(graph, definition)) {
      if (!problem) continue;
      yield { ...problem, message: `Service "${id}": ${problem.message}`, source: problem.source ?? definition.source };
    }
  }
}

function missingService(graph: ServiceGraph, subject: string, id: string, source: SourceLocation | undefined): Problem {
  if (graph.dropped.get(id)?.abstract) {
    const hint = 'Refer to a service that names it as its parent.';
    return { code: 'CONTAINER_ABSTRACT_SERVICE', message: `${subject} "${id}", which is abstract.`, source, hint };
  }
  const hint =
    id === '.inner'
      ? 'Add "decorates", or name a service by its id. Only a service with "decorates" has an inner service.'
      : `${graph.suggest(id)}Check the spelling, or enable the module that provides "${id}".`;
  return { code: 'CONTAINER_UNKNOWN_SERVICE', message: `${subject} "${id}", which is not defined.`, source, hint };
}

function* checkCode(graph: ServiceGraph, definition: Definition): Generator<Problem | undefined> {
  yield checkCallable(graph, definition.factory);
  yield checkCallable(graph, definition.configurator);
  // What a factory returns may be a subclass with more methods.
  if (definition.factory) return;

  const type = definition.class;
  if (typeof type !== 'function') {
    yield notAClass(type);
    return;
  }
  const calls = new Map(definition.calls.map((call) => [call.method, call]));
  for (const { method, source } of calls.values()) {
    const problem = checkMethod(type, method);
    yield problem && { ...problem, source };
  }
}

function checkCallable(graph: ServiceGraph, callable: Callable | undefined): Problem | undefined {
  if (callable === undefined || typeof callable === 'function') return undefined;
  const [target, method] = callable;
  if (typeof target === 'function') return checkMethod(target, method, 'static');
  if (!(target instanceof Reference)) return notAClass(target);
  const service = graph.definitions.get(graph.resolveAlias(target.id));
  if (!service || service.factory || typeof service.class !== 'function') return undefined;
  return checkMethod(service.class as ServiceClass, method);
}

function notAClass(type: unknown): Problem {
  return {
    code: 'CONTAINER_MISSING_CLASS',
    message: typeof type === 'string' ? `The class "${type}" has not been loaded.` : 'It has no class.',
    hint: 'Give it a class, a factory or a parent, or make it abstract.',
  };
}
