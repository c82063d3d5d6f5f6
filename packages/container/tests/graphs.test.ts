import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Container } from '../src/index.ts';
import { compile, ref, Service } from './services.ts';

type Node = Readonly<{ shared: boolean; args: number[]; calls: number[] }>;

const SIZE = 6;
const targets = fc.oneof(fc.constant([]), fc.array(fc.nat(SIZE - 1), { maxLength: 2 }));
const exactly = { minLength: SIZE, maxLength: SIZE };
const graphs = fc.array(fc.record({ shared: fc.nat(3).map(Boolean), args: targets, calls: targets }), exactly);
const orders = fc.shuffledSubarray([...Array(SIZE).keys()], exactly);

function hasLoop(nodes: Node[], edges: (node: Node) => number[]): boolean {
  const walk = (path: number[]): boolean =>
    edges(nodes[path.at(-1)!]!).some((next) => path.includes(next) || walk([...path, next]));
  return nodes.some((_, start) => walk([start]));
}

function cannotBeBuilt(nodes: Node[]): boolean {
  return (
    hasLoop(nodes, ({ args }) => args) ||
    hasLoop(nodes, ({ shared, args, calls }) => (shared ? [] : [...args, ...calls]))
  );
}

function build(nodes: Node[], onStep: () => void = () => {}): Container {
  class Watched extends Service {
    constructor(...args: unknown[]) {
      super(...args);
      onStep();
    }
    override add(...args: unknown[]) {
      onStep();
      super.add(...args);
    }
  }
  return compile((builder) =>
    nodes.forEach(({ shared, args, calls }, id) => {
      const definition = builder.register(`s${id}`, Watched).setShared(shared);
      definition.setArguments([id, ...args.map((target) => ref(`s${target}`))]);
      for (const target of calls) definition.addMethodCall('add', [ref(`s${target}`)]);
    }),
  );
}

/** All that can be reached from the service is complete, and each shared service is the container's own. */
function expectWired(nodes: Node[], container: Container, id: number): void {
  const reached = new Set([container.get<Service>(`s${id}`)]);
  for (const service of reached) {
    const [own, ...held] = [...service.args, ...service.calls.flat()] as [number, ...Service[]];
    const { shared, args, calls } = nodes[own]!;
    expect(held.map((other) => other.args[0])).toEqual([...args, ...calls]);
    expect(service === container.get(`s${own}`)).toBe(shared);
    for (const other of held) reached.add(other);
  }
}

it('refuses just the graphs that cannot be built, and wires the rest whichever service is fetched first', () => {
  fc.assert(
    fc.property(graphs, orders, (nodes, order) => {
      if (cannotBeBuilt(nodes)) return void expect(() => build(nodes)).toThrow('CONTAINER_DEPENDENCY_CYCLE');
      const container = build(nodes);
      for (const id of order) expectWired(nodes, container, id);
    }),
    { seed: 1, numRuns: 600 },
  );
});

it('hands out nothing half made after a constructor or a call has failed', () => {
  const sound = graphs.filter((nodes) => !cannotBeBuilt(nodes));
  fc.assert(
    fc.property(sound, orders, fc.nat(8), (nodes, order, failingStep) => {
      let steps = 0;
      const container = build(nodes, () => {
        if (steps++ === failingStep) throw new Error('Not this time.');
      });
      try {
        container.get(`s${order[0]}`);
      } catch (error) {
        expect(error).toEqual(new Error('Not this time.'));
      }
      steps = Infinity;
      for (const id of order.toReversed()) expectWired(nodes, container, id);
    }),
    { seed: 1, numRuns: 600 },
  );
});
