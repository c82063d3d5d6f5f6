import { failureOf } from '@mortise/testing';
import { expect, it } from 'vitest';
import { bindingCases, containerSite, toTree } from './cases.ts';

const cases = bindingCases('container');

it.each(cases.filter(({ error }) => !error))('$name', async ({ modules, get = {}, same = [], deprecations = [] }) => {
  const { container, logs } = await containerSite(modules);
  const fetch = (spec: string) => {
    const [id, ...positions] = spec.split('#');
    return positions.reduce(
      (service, position) => (service as { args: unknown[] }).args[Number(position)],
      container.get(id!),
    );
  };

  // As text, because the order of keys matters.
  for (const [id, tree] of Object.entries(get))
    expect(JSON.stringify(toTree(container.get(id))), id).toBe(JSON.stringify(tree));
  for (const [a, b, identical] of same) expect(fetch(a) === fetch(b), `${a} and ${b}`).toBe(identical);
  await Promise.resolve();
  expect(logs.map(({ message }) => message)).toEqual(deprecations);
});

it.each(cases.filter(({ error }) => error))('$name', async ({ modules, get_id: id, mentions = [] }) => {
  const site = id === undefined ? undefined : await containerSite(modules);
  const error = await failureOf(site ? Promise.resolve().then(() => site.container.get(id!)) : containerSite(modules));

  expect(error.code).toMatch(/^(CONTAINER|SERVICES|YAML|CODE)_/);
  for (const mention of mentions) expect(error.message).toContain(mention);
});
