import { createRequire } from 'node:module';
import type Jsep from 'jsep';

/** Gives the index of the form that goes with a count. */
export type PickForm = (count: number) => number;

export const ENGLISH_RULE = 'nplurals=2; plural=(n != 1);';

const FORM_COUNT = /\bnplurals\s*=\s*(\d+)/;
const EXPRESSION = /\bplural\s*=([^;]*)/;
/** gettext counts in unsigned numbers, which wrap below zero. */
const UNSIGNED_RANGE = 2 ** 64;

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '&&': (a, b) => a !== 0 && b !== 0,
  '||': (a, b) => a !== 0 || b !== 0,
  '+': (a, b) => a + b,
  '-': (a, b) => (a < b ? a - b + UNSIGNED_RANGE : a - b),
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
};

/** As in gettext, a Plural-Forms header counts only if it has both of its parts. A template's placeholders do not. */
export function ruleOfHeader(header: string | undefined): string {
  return header !== undefined && FORM_COUNT.test(header) && EXPRESSION.test(header) && !header.includes('EXPRESSION')
    ? header.trim()
    : ENGLISH_RULE;
}

/** Takes a Plural-Forms header. Its expression is parsed and interpreted, and never run as code. */
export function compileRule(rule: string): PickForm {
  const parse = createRequire(import.meta.url)('jsep') as typeof Jsep;
  const forms = formCountOf(rule);
  try {
    const evaluate = interpret(parse(expressionOf(rule)));
    if (![0, 1, 2].every((count) => Number.isInteger(evaluate(count)))) throw new Error('It divides by zero');
    return (count) => {
      const form = evaluate(count);
      return form < forms ? form : 0;
    };
  } catch (cause) {
    throw new Error(`Its Plural-Forms, "${rule}", is not a rule. ${(cause as Error).message}.`, { cause });
  }
}

export function formCountOf(rule: string): number {
  return Number(FORM_COUNT.exec(rule)?.[1] ?? Number.MAX_SAFE_INTEGER);
}

export function expressionOf(rule: string): string {
  return EXPRESSION.exec(rule)?.[1]?.trim() ?? '';
}

function interpret(expression: Jsep.Expression): PickForm {
  const node = expression as Jsep.CoreExpression;
  if (node.type === 'Identifier' && node.name === 'n') return (count) => count;
  if (node.type === 'Literal' && /^\d+$/.test(node.raw)) return () => node.value as number;
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const argument = interpret(node.argument);
    return (count) => Number(argument(count) === 0);
  }
  if (node.type === 'BinaryExpression' && Object.hasOwn(OPERATORS, node.operator)) {
    const [apply, left, right] = [OPERATORS[node.operator]!, interpret(node.left), interpret(node.right)];
    return (count) => Number(apply(left(count), right(count)));
  }
  if (node.type === 'ConditionalExpression') {
    const [test, ifTrue, ifFalse] = [interpret(node.test), interpret(node.consequent), interpret(node.alternate)];
    return (count) => (test(count) === 0 ? ifFalse(count) : ifTrue(count));
  }
  throw new Error('It has to be one expression of n, whole numbers and the operators of C');
}
