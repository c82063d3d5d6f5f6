import { expect, it } from 'vitest';
import { encodeJson } from '../src/index.ts';

const loop: unknown[] = [];
loop.push({ loop });

it.each<[unknown, string]>([
  [{ a: [1.5, '🪚', true, null], b: undefined }, '{"a":[1.5,"🪚",true,null]}'],
  [JSON.parse('{"__proto__":1}'), '{"__proto__":1}'],
  [Object.create(null), '{}'],
  [new Date(0), '"1970-01-01T00:00:00.000Z"'],
  [undefined, 'null'],
  [{ toJSON: () => undefined }, 'null'],
])('encodes %o as %s', (value, json) => {
  expect(encodeJson(value, 'The value')).toBe(json);
});

it.each<[string, unknown]>([
  ['it is NaN', Number.NaN],
  ['"0" is Infinity', [Infinity]],
  ['"id" is a bigint', { id: 1n }],
  ['"run" is a function', { run() {} }],
  ['it is a symbol', Symbol('a')],
  ['"tags" is of type Map', { post: { tags: new Map() } }],
  ['it is of type Promise', Promise.resolve()],
  ['"when" is an invalid Date', { when: new Date('soon') }],
  ['it contains itself', loop],
])('refuses a value where %s', (problem, value) => {
  expect(() => encodeJson(value, 'The value')).toThrow(
    expect.objectContaining({ code: 'DATABASE_NOT_JSON', message: `The value cannot be stored: ${problem}.` }),
  );
});
