import type { Definition } from '../definition.ts';
import { type Dependency, dependenciesOf } from '../dependencies.ts';
import type { Problem } from '../problem.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** Cycles through a call or a property are fine, as long as one service in them is shared. */
export function* checkCycles(graph: ServiceGraph): Generator<Problem> {
  const { aliases, definitions } = graph;
  for (const loop of findLoops(aliases.keys(), (id) => (aliases.has(id) ? [aliases.get(id)!.target] : []))) {
    yield {
      code: 'CONTAINER_ALIAS_CYCLE',
      message: `Aliases point at each other: ${loop.join(' -> ')}.`,
      source: aliases.get(loop[0]!)?.source,
      hint: 'Point one of them at a service.',
    };
  }

  const edges =
    (follows: (from: Definition, dependency: Dependency) => boolean) =>
    (id: string): string[] => {
      const from = definitions.get(id);
      return (from ? dependenciesOf(from).filter((dependency) => follows(from, dependency)) : [])
        .map(({ reference }) => graph.resolveAlias(reference.id))
        .filter((target) => !definitions.get(target)?.lazy);
    };
  const loops = [
    ...findLoops(
      definitions.keys(),
      edges((_, { when }) => when === 'construct'),
    ),
    ...findLoops(
      definitions.keys(),
      edges(({ shared }, { when }) => !shared && when !== 'later'),
    ),
  ];
  for (const [chain, [first]] of new Map(loops.map((loop) => [loop.join(' -> '), loop]))) {
    const { source, decorated } = definitions.get(first!)!;
    yield {
      code: 'CONTAINER_DEPENDENCY_CYCLE',
      message: `Services need each other to be constructed: ${chain}.`,
      source,
      hint: decorated
        ? `Refer to the service that a decorator wraps as '@.inner', not as '@${decorated.id}'.`
        : 'Pass one of them with !service_closure or through "calls", or make one lazy.',
    };
  }
}

/** Depth first, with a stack of its own, so that a long chain cannot overflow the call stack. */
function* findLoops(nodes: Iterable<string>, next: (id: string) => string[]): Generator<string[]> {
  const finished = new Set<string>();
  for (const start of nodes) {
    if (finished.has(start)) continue;
    const path = [start];
    const unvisited = [[...new Set(next(start))]];
    while (path.length > 0) {
      const id = unvisited.at(-1)!.shift();
      if (id === undefined) {
        finished.add(path.pop()!);
        unvisited.pop();
      } else if (path.includes(id)) yield [...path.slice(path.indexOf(id)), id];
      else if (!finished.has(id)) {
        path.push(id);
        unvisited.push([...new Set(next(id))]);
      }
    }
  }
}
