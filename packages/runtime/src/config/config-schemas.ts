import { join } from 'node:path';
import type { Problem } from '@mortise/container';
import {
  checkShape,
  type ModuleInfo,
  MortiseError,
  type Shape,
  type YamlNode,
  type YamlReader,
} from '@mortise/module-loader';
import { type ConfigData, isMap } from './config-data.ts';

type Entry = Readonly<{ pattern: RegExp; fixedLength: number; shape: Shape }>;

const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object', null];
/** A ported module may still have Drupal's schema, which is another language and is passed over. */
const DRUPAL_KEYS = ['label', 'mapping', 'sequence'];

const shapeShape: Shape = {
  type: 'object',
  description: 'A schema is a map with keys such as type and properties.',
  properties: {
    description: { type: 'string' },
    type: {},
    enum: { type: 'array' },
    minimum: { type: 'number' },
    maximum: { type: 'number' },
    items: {},
    properties: { type: 'object' },
    additionalProperties: {},
    required: { type: 'array', items: { type: 'string' } },
  },
  additionalProperties: false,
};

/** What the modules' `config/schema/NAME.schema.yml` files say about config, by name or `prefix.*`. */
export class ConfigSchemas {
  readonly #entries: readonly Entry[];

  /** Throws every mistake in the schemas themselves. */
  constructor(modules: readonly ModuleInfo[], yaml: YamlReader) {
    const problems: Problem[] = [];
    const entries = modules.flatMap(({ name: module, path }) => {
      const file = yaml.find(join(path, 'config', 'schema', `${module}.schema`), module);
      if (!file) return [];
      const description = 'Write a config name, or a pattern such as greeter.*, and under it the schema.';
      problems.push(...checkShape(file, { type: ['object', 'null'], description }, `The schema of "${module}"`));
      return file
        .entries()
        .filter(([, node]) => !isDrupals(node))
        .map(([name, node]) => ({
          pattern: new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.+')}$`),
          fixedLength: name.includes('*') ? name.replaceAll('*', '').length : Number.MAX_SAFE_INTEGER,
          shape: readShape(node, `The schema of ${name}`, problems),
        }));
    });
    MortiseError.throwIfAny(problems);
    this.#entries = entries.toReversed().toSorted((a, b) => b.fixedLength - a.fixedLength);
  }

  /** The most exact match wins, and among equals that of the last module. */
  find(name: string): Shape | undefined {
    return this.#entries.find(({ pattern }) => pattern.test(name))?.shape;
  }

  /** The data with its keys in a stable order, whatever the order in which they were set. */
  arrange(name: string, data: ConfigData): ConfigData {
    return arrange(data, this.find(name)) as ConfigData;
  }

  /** Config without a schema is accepted. */
  check(name: string, node: YamlNode): Problem[] {
    const shape = this.find(name);
    if (!shape || (node.value === null && !shape.required?.length)) return [];
    return checkShape(node, shape, name);
  }
}

/** Keys are sorted, except in a map that has only `additionalProperties`: a collection, whose order is its author's. */
function arrange(value: unknown, { items, properties, additionalProperties }: Shape = {}): unknown {
  if (Array.isArray(value)) return value.map((item) => arrange(item, items));
  if (!isMap(value)) return value;
  const others = typeof additionalProperties === 'object' ? additionalProperties : undefined;
  const keys = others && !properties ? Object.keys(value) : Object.keys(value).toSorted();
  return Object.fromEntries(
    keys.map((key) => [
      key,
      arrange(value[key], properties && Object.hasOwn(properties, key) ? properties[key] : others),
    ]),
  );
}

function isDrupals(node: YamlNode): boolean {
  return DRUPAL_KEYS.some((key) => node.get(key)) || /^config_(?:object|entity)$/.test(node.get('type')?.text ?? '');
}

function readShape(node: YamlNode, subject: string, problems: Problem[]): Shape {
  problems.push(...checkShape(node, shapeShape, subject));
  const read = ([key, value]: [string, YamlNode]): unknown => {
    if (key === 'items' || (key === 'additionalProperties' && typeof value.value !== 'boolean'))
      return readShape(value, subject, problems);
    if (key === 'properties')
      return Object.fromEntries(value.entries().map(([name, inner]) => [name, readShape(inner, subject, problems)]));
    if (key !== 'type') return value.toJS();
    const types = value.kind === 'list' ? value.items() : [value];
    for (const type of types) problems.push(...checkShape(type, { enum: TYPES }, subject, 'type'));
    // Without quotes, YAML reads the type null as the value.
    return types.map((type) => String(type.value));
  };
  return Object.fromEntries(node.entries().map((entry) => [entry[0], read(entry)]));
}
