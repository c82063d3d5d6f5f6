import { Markup } from '@mortise/core';
import type { Context, Operators } from 'liquidjs';
import { holdsMarkup, toText } from './escaping.ts';
import { liquidJs } from './library.ts';

type Operator = (left: unknown, right: unknown, context?: Context) => unknown;

/** Markup equals both its HTML and the text that it stands for. */
export function areEqual(left: unknown, right: unknown): boolean {
  return holdsEitherWay('==', left, right);
}

/** Liquid's operators, which take Markup for a string. */
export function createOperators(): Operators {
  const standard = liquidJs().defaultOperators as Record<string, Operator>;
  const forMarkup = (name: string, compare: Operator): [string, Operator] => [
    name,
    (left, right, context) =>
      (holdsMarkup(left) || holdsMarkup(right) ? compare : standard[name]!)(left, right, context),
  ];
  return {
    ...standard,
    ...Object.fromEntries([
      forMarkup('==', areEqual),
      forMarkup('!=', (left, right) => !areEqual(left, right)),
      forMarkup('contains', (left, right) => holdsEitherWay('contains', left, right)),
      ...['<', '<=', '>', '>='].map((name) => forMarkup(name, (left, right) => holds(name, left, right))),
    ]),
  } as Operators;
}

export function holds(name: string, left: unknown, right: unknown, read: (markup: Markup) => string = toText): boolean {
  const { defaultOperators, toValueSync } = liquidJs();
  const unwrap = (value: unknown): unknown =>
    value instanceof Markup ? read(value) : Array.isArray(value) ? value.map(unwrap) : value;
  return toValueSync((defaultOperators[name] as Operator)(unwrap(left), unwrap(right))) as boolean;
}

function holdsEitherWay(name: string, left: unknown, right: unknown): boolean {
  return holds(name, left, right) || holds(name, left, right, String);
}
