import { isAbsolute, relative, sep } from 'node:path';
import type { Shape } from '@mortise/module-loader';

const PRIMITIVES: Readonly<Record<string, string>> = { integer: 'number' };

/** The quoted specifier with which a file in the folder imports another. */
export function specifier(folder: string, file: string): string {
  const near = relative(folder, file);
  return JSON.stringify((isAbsolute(near) ? near : `./${near}`).replaceAll(sep, '/').replace(/^\.\/\.\.\//, '../'));
}

/** The TypeScript text of an object type with these members. */
export function objectType(members: readonly (readonly [key: string, type: string, optional?: boolean])[]): string {
  const written = members.map(([key, type, optional]) => `${JSON.stringify(key)}${optional ? '?' : ''}: ${type}`);
  return written.length === 0 ? '{}' : `{ ${written.join('; ')} }`;
}

/** What values like this one have in common. An empty one tells nothing. */
export function typeOfExample(value: unknown): string {
  if (value === null || value === undefined) return 'unknown';
  if (Array.isArray(value)) return `(${[...new Set(value.map(typeOfExample))].join(' | ') || 'unknown'})[]`;
  if (typeof value !== 'object') return typeof value;
  const members = Object.entries(value).map(([key, item]) => [key, typeOfExample(item)] as const);
  return members.length === 0 ? 'Record<string, unknown>' : objectType(members);
}

/** A key that the example has is taken to be always there. */
export function typeOfShape(shape: Shape, example: unknown): string {
  if (shape.enum) return shape.enum.map((value) => JSON.stringify(value)).join(' | ');
  const types = [shape.type ?? (shape.properties ? 'object' : 'unknown')].flat().map((type) => {
    if (type === 'array') return `(${typeOfShape(shape.items ?? {}, undefined)})[]`;
    return type === 'object' ? typeOfMap(shape, example) : (PRIMITIVES[type] ?? String(type));
  });
  return types.join(' | ');
}

function typeOfMap({ properties, additionalProperties: others, required = [] }: Shape, example: unknown): string {
  if (!properties) return `Record<string, ${typeOfShape(typeof others === 'object' ? others : {}, undefined)}>`;
  const given = (example ?? {}) as Record<string, unknown>;
  return objectType(
    Object.entries(properties).map(([key, inner]) => [
      key,
      typeOfShape(inner, given[key]),
      !required.includes(key) && given[key] === undefined,
    ]),
  );
}
