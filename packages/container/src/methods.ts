import type { ServiceClass } from './definition.ts';
import { didYouMean, type Problem } from './problem.ts';

function* lineage(start: unknown): Generator<object> {
  let current = start as object | null | undefined;
  while (current && current !== Object.prototype && current !== Function.prototype) {
    yield current;
    current = Object.getPrototypeOf(current) as object | null;
  }
}

function memberNames(owner: unknown): string[] {
  return [...lineage(owner)].flatMap((link) => Object.getOwnPropertyNames(link));
}

export function extendsClass(type: unknown, base: ServiceClass): boolean {
  return typeof type === 'function' && (type === base || type.prototype instanceof base);
}

/** A function held in a field exists only on instances, so the class's text is all there is to ask. */
function assignsField(type: ServiceClass, name: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const assignment = new RegExp(`(?:(?:^|[;{}])\\s*|this\\.)${name}\\s*=(?!=)`, 'm');
  return [...lineage(type)].some((link) => assignment.test(Function.prototype.toString.call(link)));
}

/** Returns a problem if the class lacks the method, without constructing the class. For compiler passes. */
export function checkMethod(
  type: ServiceClass,
  method: string,
  kind: 'instance' | 'static' = 'instance',
): Problem | undefined {
  const names = memberNames(kind === 'static' ? type : type.prototype);
  if (names.includes(method) || (kind === 'instance' && assignsField(type, method))) return undefined;
  return {
    code: 'CONTAINER_UNKNOWN_METHOD',
    message: `${type.name} has no ${kind === 'static' ? 'static ' : ''}method "${method}".`,
    hint: `${didYouMean(method, names)}Add the method, or correct its name.`,
  };
}
