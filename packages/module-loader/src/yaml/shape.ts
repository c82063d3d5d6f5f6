import { didYouMean, type Problem } from '@mortise/container';
import type { YamlNode } from './yaml-node.ts';

type TypeName = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

/** The part of JSON Schema that describes Mortise's files, so that editors and the loader share one source. */
export type Shape = Readonly<{
  description?: string;
  type?: TypeName | readonly TypeName[];
  enum?: readonly (string | number | boolean | null)[];
  minimum?: number;
  maximum?: number;
  items?: Shape;
  properties?: Readonly<Record<string, Shape>>;
  /** False makes any other key an error. */
  additionalProperties?: Shape | boolean;
  required?: readonly string[];
}>;

const WORDS: Record<TypeName, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'empty',
  array: 'a list',
  object: 'a map',
};

/**
 * Validates a YAML value against a shape, and returns every problem. `subject` names the value, as in `Service "x"`.
 */
export function checkShape(node: YamlNode, shape: Shape, subject: string, path = ''): Problem[] {
  return check(node, shape, subject, path, false);
}

/** For the files that Drupal has too, where `[]` and `{}` are the same. */
export function checkWiringShape(node: YamlNode, shape: Shape, subject: string): Problem[] {
  return check(node, shape, subject, '', true);
}

function check(node: YamlNode, shape: Shape, subject: string, path: string, isWiring: boolean): Problem[] {
  if (isWiring && standsForEmpty(node, shape)) return [];
  const name = path === '' ? subject : `${subject}: "${path}"`;
  const problem = checkValue(node, shape, name);
  if (problem) return [problem];
  if (node.kind === 'scalar') return [];

  const problems = node
    .items()
    .flatMap((item, index) => check(item, shape.items ?? {}, subject, `${path}[${index}]`, isWiring));
  const { properties = {}, additionalProperties = true, required = [] } = shape;
  for (const [key, value] of node.entries()) {
    const inner = Object.hasOwn(properties, key) ? properties[key]! : additionalProperties;
    if (inner === false) problems.push(unknownKey(key, value, Object.keys(properties), name));
    else if (inner !== true)
      problems.push(...check(value, inner, subject, path === '' ? key : `${path}.${key}`, isWiring));
  }
  // A misspelt key has been reported already, and is most likely the one that is missing.
  if (node.kind !== 'map' || problems.some(({ code }) => code === 'YAML_UNKNOWN_KEY')) return problems;
  for (const key of required.filter((wanted) => !node.get(wanted))) {
    const hint = `Add the key "${key}". ${properties[key]?.description ?? ''}`.trim();
    problems.push({ code: 'YAML_MISSING_KEY', message: `${name} has no "${key}".`, source: node.keySource, hint });
  }
  return problems;
}

function standsForEmpty(node: YamlNode, { type = [], required = [] }: Shape): boolean {
  if (node.kind === 'scalar' || required.length > 0 || !type.includes('null')) return false;
  return type.includes(node.kind === 'list' ? 'object' : 'array') && node.items().length + node.entries().length === 0;
}

function unknownKey(key: string, value: YamlNode, known: readonly string[], name: string): Problem {
  return {
    code: 'YAML_UNKNOWN_KEY',
    message: `${name} has the unknown key "${key}".`,
    source: value.keySource,
    hint: `${didYouMean(key, known)}The keys are ${known.join(', ')}.`,
  };
}

function checkValue(node: YamlNode, shape: Shape, name: string): Problem | undefined {
  const wrong = (expected: string, suggestion = ''): Problem => ({
    code: 'YAML_WRONG_VALUE',
    message: `${name} has to be ${expected}, but is ${describe(node)}.`,
    source: node.source,
    hint: `${suggestion || `Change the value to ${expected}. `}${shape.description ?? ''}`.trim(),
  });
  const types = typeof shape.type === 'string' ? [shape.type] : (shape.type ?? []);
  if (types.length > 0 && !types.some((type) => isOfType(node, type))) {
    const words = types.filter((type) => type !== 'null').map((type) => WORDS[type]);
    return wrong(words.join(' or '), types.includes('string') && node.text ? `Write '${node.text}' in quotes. ` : '');
  }
  if (shape.enum && !shape.enum.includes(node.value as string)) {
    return wrong(`one of ${shape.enum.map(String).join(', ')}`, didYouMean(node.text ?? '', shape.enum.map(String)));
  }
  const { minimum = -Infinity, maximum = Infinity } = shape;
  if (typeof node.value !== 'number' || (node.value >= minimum && node.value <= maximum)) return undefined;
  return wrong(node.value < minimum ? `at least ${minimum}` : `at most ${maximum}`);
}

function isOfType({ kind, value }: YamlNode, type: TypeName): boolean {
  if (type === 'array' || type === 'object') return kind === (type === 'array' ? 'list' : 'map');
  if (type === 'null') return value === null;
  return type === 'integer' ? Number.isInteger(value) : typeof value === type;
}

function describe({ kind, value, text }: YamlNode): string {
  if (kind !== 'scalar') return `a ${kind}`;
  return typeof value === 'string' ? `the text "${value}"` : (text ?? 'empty');
}
