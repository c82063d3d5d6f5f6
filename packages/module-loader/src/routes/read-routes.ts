import type { Problem, SourceLocation } from '@mortise/container';
import { Route, type RouteCollection } from '@mortise/routing';
import { MortiseError, toProblems } from '../mortise-error.ts';
import { checkWiringShape } from '../yaml/shape.ts';
import type { YamlNode } from '../yaml/yaml-node.ts';
import { callbacksShape, routeShape } from './routing-shape.ts';

type RoutingFile = Readonly<{
  /** The `route_callbacks`, still to be called. */
  callbacks: Readonly<{ callable: string; source: SourceLocation }>[];
  problems: Problem[];
}>;

/** Adds a routing file's routes to the collection. Loads no code. */
export function readRoutes(file: YamlNode, routes: RouteCollection): RoutingFile {
  const problems = checkWiringShape(
    file,
    { type: ['object', 'null'], description: 'It holds routes by name.' },
    'The routing file',
  );
  const callbacks: RoutingFile['callbacks'] = [];
  for (const [name, node] of file.entries()) {
    try {
      if (name === 'route_callbacks') {
        MortiseError.throwIfAny(checkWiringShape(node, callbacksShape, '"route_callbacks"'));
        callbacks.push(...node.items().map(({ text, source }) => ({ callable: text!, source })));
        continue;
      }
      const alias = node.get('alias')?.text;
      MortiseError.throwIfAny(
        checkWiringShape(node, { ...routeShape, required: alias === undefined ? ['path'] : [] }, `Route "${name}"`),
      );
      if (alias === undefined) routes.add(name, readRoute(name, node));
      else routes.addAlias(name, alias);
    } catch (error) {
      problems.push(...toProblems(error));
    }
  }
  return { callbacks, problems };
}

function readRoute(name: string, node: YamlNode): Route {
  const section = (key: string): Record<string, unknown> => (node.get(key)?.toJS() ?? {}) as Record<string, unknown>;
  const requirements = node.get('requirements')?.entries() ?? [];
  const route = new Route(node.get('path')!.text!, {
    defaults: section('defaults'),
    options: section('options'),
    requirements: Object.fromEntries(
      requirements.map(([key, { value, text }]) => [key, typeof value === 'boolean' ? value : text!]),
    ),
    methods: readMethods(name, node.get('methods')),
  });
  route.source = node.keySource;
  route.setSourceOf('path', node.get('path')!.source);
  if (node.get('methods')) route.setSourceOf('methods', node.get('methods')!.source);
  for (const part of ['defaults', 'requirements', 'options']) {
    for (const [key, value] of node.get(part)?.entries() ?? []) route.setSourceOf(`${part}.${key}`, value.keySource);
  }
  return route;
}

function readMethods(name: string, node: YamlNode | undefined): string[] {
  const methods = node?.text === undefined ? (node?.items() ?? []).map(({ text }) => text!) : node.text.split('|');
  const wrong = methods.find((method) => !/^[A-Za-z-]+$/.test(method));
  if (wrong === undefined) return methods;
  const message = `Route "${name}" has "${wrong}" among its methods.`;
  throw new MortiseError({
    code: 'YAML_WRONG_VALUE',
    message,
    source: node!.source,
    hint: 'Write them as [GET, POST].',
  });
}
