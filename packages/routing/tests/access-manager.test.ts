import { expect, it, vi } from 'vitest';
import { AccessManager, AccessResult, Route } from '../src/index.ts';

function decide(requirements: Record<string, string | boolean>, ...answers: unknown[]) {
  const manager = new AccessManager();
  for (const answer of answers) manager.addCheck('_role', () => ({ access: () => answer as boolean }));
  return manager.compile(new Route('/{id}', { requirements }))({}, undefined);
}

it.each([
  [{}, 'neutral'],
  [{ id: '\\d+', _format: 'json' }, 'neutral'],
  [{ _access: true }, 'allowed'],
  [{ _access: 'true' }, 'neutral'],
  [{ _access: 'FALSE' }, 'forbidden'],
])('finds %j %s, without a promise', (requirements, verdict) => {
  expect(decide(requirements)).toMatchObject({ verdict });
});

it.each([[false], [1], ['TRUE'], [undefined], [{ isAllowed: () => true }], [AccessResult.forbidden()]])(
  'denies when one check of several answers %j, now or later',
  async (answer) => {
    for (const answers of [
      [true, answer],
      [Promise.resolve(true), answer],
      [Promise.resolve(answer), true],
    ]) {
      expect((await decide({ _access: true, _role: 'a' }, ...answers)).isAllowed()).toBe(false);
    }
  },
);

it('allows when every check does', async () => {
  const answers = [true, Promise.resolve(AccessResult.allowed()), Promise.resolve(true), AccessResult.allowed()];
  expect((await decide({ _role: 'a' }, ...answers)).isAllowed()).toBe(true);
});

it.each(['_rol', 'role'])('refuses the misspelt requirement %s', (key) => {
  expect(() => decide({ _access: true, [key]: 'a' }, true)).toThrow(
    expect.objectContaining({ code: 'ROUTING_UNKNOWN_REQUIREMENT', hint: expect.stringContaining('mean "_role"') }),
  );
});

it('makes a check on the first request, and asks it on each', () => {
  const manager = new AccessManager<string>();
  const getCheck = vi.fn(() => ({ access: (_: Route, { id }: { id?: unknown }, user: string) => id === user }));
  manager.addCheck('_owner', getCheck);
  const access = manager.compile(new Route('/{id}', { requirements: { _owner: true } }));
  expect(getCheck).not.toHaveBeenCalled();
  expect(['1', '2'].map((user) => access({ id: '1' }, user))).toMatchObject([
    { verdict: 'allowed' },
    { verdict: 'neutral' },
  ]);
  expect(getCheck).toHaveBeenCalledOnce();
});

it('lets "forbidden" win both AND and OR', () => {
  const all = [AccessResult.allowed(), AccessResult.neutral(), AccessResult.forbidden()];
  const table = (join: 'andIf' | 'orIf') => all.map((a) => all.map((b) => a[join](b).verdict[0]).join(''));
  expect(table('andIf')).toEqual(['anf', 'nnf', 'fff']);
  expect(table('orIf')).toEqual(['aaf', 'anf', 'fff']);
});
