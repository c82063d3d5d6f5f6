import { databases, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import type { EntityQuery } from '../src/index.ts';

const fields = (internal: boolean) => ({
  code: { type: 'string', unique: true, internal },
  words: { type: 'string', multiple: true, max_length: 400, internal },
  pin: { type: 'integer', internal },
  keeper: { type: 'reference', target_type: 'user', multiple: true, internal },
});
const WORDS = ['Zinc', 'étain', '50%', '🪚', '\uFFFD', 'x'.repeat(300)];
const CONDITIONS: Parameters<EntityQuery['condition']>[] = [
  ['code', 'SECRET-7'],
  ['code', ['secret-1', 'secret-2', 'none'], 'IN'],
  ['code', ['secret-1'], 'NOT IN'],
  ['code', 'secret-1', 'STARTS_WITH'],
  ['code', '3', 'ENDS_WITH'],
  ['words', '%', 'CONTAINS'],
  ['words', WORDS.at(-1)],
  ['words', 'zinc', '<>'],
  ['words', '\uFFFD', '>'],
  ['words', null],
  ['pin', 0],
  ['pin', 9, '>='],
  ['pin', 2, '<'],
  ['pin', -99, '<='],
  ['pin', [2, 10], 'BETWEEN'],
  ['pin', [2, 10], 'NOT BETWEEN'],
  ['keeper', 2],
  ['keeper.name', 'ada'],
  ['keeper.name', null],
];

describe.each(databases)('internal fields in $name', ({ createUrl }) => {
  async function setUp() {
    const site = await testSite({ modules: ['node'], settings: { database: await createUrl() } });
    const database = site.container.get('database');
    const declare = (declared: object) =>
      site.container
        .get('config.factory')
        .getEditable('node.type.safe')
        .setData({ name: 'Safe', fields: declared })
        .save();
    const indexed = async () => JSON.stringify((await database.query('select * from entity_index')).rows);
    const add = (values: object) => site.addNode('A', { type: 'safe', ...values });
    return { site, declare, indexed, add };
  }

  it('stay out of the index, and answer every query as other fields do', async () => {
    const { site, declare, indexed, add } = await setUp();
    await declare(fields(true));
    for (const name of ['bob', 'ada']) await site.addUser(name);
    const query = () => site.storage('node').getQuery().accessCheck(false);
    expect(await query().sort('pin').sort('keeper.name').execute()).toEqual([]);
    for (let n = 0; n < 20; n++) {
      const pin = n % 5 === 4 ? null : ((n * 7) % 13) - 1;
      await add({ code: `Secret-${n}`, words: WORDS.slice(n % 7, (n % 7) + 2), pin, keeper: [1, 2].slice(n % 3) });
    }
    const answers = () =>
      Promise.all([
        ...CONDITIONS.map((condition) =>
          query()
            .condition(...condition)
            .execute(),
        ),
        ...['code', 'words', 'pin', 'keeper.name'].flatMap((path) => [
          query().sort(path).execute(),
          query().sort(path, 'DESC').execute(),
        ]),
      ]);

    const expected = await answers();
    expect(expected[0]).toEqual([8]);
    expect(await indexed()).not.toMatch(/secret|zinc/i);
    for (const internal of [false, true]) {
      await declare(fields(internal));
      expect(await answers()).toEqual(expected);
      expect(/secret|zinc/i.test(await indexed())).toBe(!internal);
      await expect(add({ code: 'SECRET-3' })).rejects.toThrow('already in use');
    }
  });

  it('follow saves and deletions, and guard their type', async () => {
    const { site, declare, indexed, add } = await setUp();
    await declare(fields(true));
    const node = await add({ code: 'one' });

    await node.set('code', 'two').save();
    const other = await add({ code: 'one' });

    expect(await site.storage('node').loadByProperties({ code: 'one' })).toMatchObject([{ id: other.id }]);
    await expect(declare({ code: { type: 'integer', internal: true } })).rejects.toThrow('holds values');
    await site.storage('node').delete([node, other]);
    expect(await indexed()).toBe('[]');
  });
});
