import { type ContainerBuilder, Definition, type Problem, type SourceLocation } from '@mortise/container';
import { MortiseError, toProblems } from '../mortise-error.ts';
import { checkWiringShape } from '../yaml/shape.ts';
import type { YamlNode } from '../yaml/yaml-node.ts';
import { readDefinition, readDeprecation } from './read-definition.ts';
import { invalid } from './read-value.ts';
import { defaultsShape, sectionsShape, serviceShape } from './services-shape.ts';

/** Where a definition's class, factory and configurator were written. */
export type CodeSources = Map<Definition, Record<'class' | 'factory' | 'configurator', SourceLocation | undefined>>;

/** Adds a services file to the builder, and gives what is wrong with it. Loads no code. */
export function readServices(file: YamlNode, builder: ContainerBuilder, sources: CodeSources = new Map()): Problem[] {
  const problems = checkWiringShape(file, sectionsShape, 'The services file');
  const guarded = (read: () => void, recover: () => void): void => {
    try {
      read();
    } catch (error) {
      problems.push(...toProblems(error));
      recover();
    }
  };
  for (const [name, value] of file.get('parameters')?.entries() ?? []) {
    const set = (content: unknown): void => builder.setParameter(name, content, value.keySource);
    guarded(
      () => set(readParameter(name, value)),
      () => set(''),
    );
  }

  const defaults = file.get('services')?.get('_defaults');
  const wrongDefaults = defaults ? checkWiringShape(defaults, defaultsShape, '"_defaults"') : [];
  problems.push(...wrongDefaults);
  for (const [id, node] of file.get('services')?.entries() ?? []) {
    if (id === '_defaults') continue;
    guarded(
      () => readService(id, node, wrongDefaults.length === 0 ? defaults : undefined, builder, sources),
      // A stand-in, so that everything that needs the service is not reported as well.
      () =>
        builder.setDefinition(
          id,
          Object.assign(
            new Definition().setFactory(() => undefined),
            { source: node.keySource },
          ),
        ),
    );
  }
  return problems;
}

function readService(
  id: string,
  node: YamlNode,
  defaults: YamlNode | undefined,
  builder: ContainerBuilder,
  sources: CodeSources,
): void {
  if (id.startsWith('_')) {
    const hint = 'Rename it without the leading underscore. The only key of that kind is "_defaults".';
    throw new MortiseError({
      code: 'YAML_UNKNOWN_KEY',
      message: `"${id}" cannot be a service id, as it starts with "_".`,
      source: node.keySource,
      hint,
    });
  }
  MortiseError.throwIfAny(checkWiringShape(node, serviceShape, `Service "${id}"`));
  if (node.text !== undefined || node.get('alias')) return readAlias(id, node, defaults, builder);

  const definition = builder.setDefinition(id, readDefinition(id, node, defaults));
  const sourceOf = (key: string): SourceLocation | undefined => node.get(key)?.source;
  sources.set(definition, {
    class: sourceOf('class'),
    factory: sourceOf('factory'),
    configurator: sourceOf('configurator'),
  });
}

function readAlias(id: string, node: YamlNode, defaults: YamlNode | undefined, builder: ContainerBuilder): void {
  if (node.text?.startsWith('@') === false) {
    throw invalid(
      node,
      `Service "${id}" is only a text.`,
      `For an alias write '@${node.text}'. A class goes under "class:".`,
    );
  }
  const surplus = node.entries().find(([key]) => !['alias', 'public', 'deprecated'].includes(key));
  if (surplus)
    throw invalid(
      surplus[1],
      `The alias "${id}" cannot have "${surplus[0]}".`,
      'Remove the key, or set it on the target service. An alias takes only "public" and "deprecated".',
    );

  const alias = builder.setAlias(id, (node.get('alias') ?? node).text!.replace(/^@/, ''), node.keySource);
  alias.public = (node.get('public') ?? defaults?.get('public'))?.value !== false;
  alias.deprecated = readDeprecation(node.get('deprecated'), 'The "%alias_id%" alias is deprecated.');
}

function readParameter(name: string, node: YamlNode): unknown {
  if (node.tag !== undefined) return node.toJS();
  if (node.kind === 'list') return node.items().map((item) => readParameter(name, item));
  if (node.kind === 'map')
    return Object.fromEntries(node.entries().map(([key, value]) => [key, readParameter(name, value)]));
  if (typeof node.value !== 'string' || !node.value.startsWith('@')) return node.value;
  if (node.value.startsWith('@@')) return node.value.slice(1);
  throw invalid(
    node,
    `Parameter "${name}" refers to the service "${node.value.slice(1)}", and a parameter cannot.`,
    `For text, write '@${node.value}'.`,
  );
}
