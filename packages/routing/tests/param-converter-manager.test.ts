import { expect, it } from 'vitest';
import { type ParamConverter, ParamConverterManager, Route } from '../src/index.ts';

const numbers: ParamConverter = {
  applies: ({ type }) => type === 'number',
  convert: async (value) => (/^\d+$/.test(value) ? Number(value) : null),
};
const typed = (type: string) => new Route('/{a}/{b}/{c}', { options: { parameters: { a: { type }, b: { type } } } });

it('upcasts what a converter applies to, skips what was left out, and keeps the raw values', async () => {
  const convert = new ParamConverterManager(new Set([numbers]).values()).compile(typed('number'));
  expect(await convert(Object.freeze({ a: '0', b: '2', c: '3' }))).toEqual({ a: 0, b: 2, c: '3' });
  expect(await convert({ a: '1', b: null })).toEqual({ a: 1, b: null });
  expect(await convert({ a: '1', b: 'x' })).toBeUndefined();
});

it('refuses a type that no converter knows', () => {
  expect(() => new ParamConverterManager([numbers]).compile(typed('date'))).toThrow('the type "date"');
});
