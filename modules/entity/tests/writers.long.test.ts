import { failureOf } from '@mortise/testing';
import { databases } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { recipeSite } from './books.ts';

const EIGHT = Array.from({ length: 8 }, (_, number) => number);

/** Holds the save of "Slow" open until the test lets it go. */
const waiter = (concurrent: boolean) => ({
  waiter: {
    info: `concurrent: ${concurrent}`,
    'src/waiter.module.ts': `import { Mortise } from '@mortise/core';
      export function nodeInsert(node) { if (node.title === 'Slow') return Mortise.service('state').hold(); }`,
  },
});

describe.each(databases.slice(1))('writers on $name', ({ createUrl }) => {
  const open = async (options = {}) =>
    recipeSite({
      modules: ['node', 'path_alias', 'page_cache', 'dblog', 'admin'],
      settings: { database: await createUrl() },
      ...options,
    });

  async function holdOneSave(site: Awaited<ReturnType<typeof open>>) {
    let [reached, release] = [() => {}, () => {}];
    const isHeld = new Promise<void>((resolve) => (reached = resolve));
    Object.assign(site.container.get('state'), {
      hold: () => new Promise<void>((resolve) => ((release = resolve), reached())),
    });
    const saving = site.addRecipe('Slow', { path: '/slow' });
    await isHeld;
    return () => (release(), saving);
  }

  it('do not wait for a save whose listener is slow, and nor does a login', async () => {
    const site = await open({ inlineModules: waiter(true) });
    const first = await site.addRecipe('First');
    await site.addUser('ada', { pass: 'correct horse' });
    const finish = await holdOneSave(site);

    await first.set('title', 'Edited').save();
    await site.addRecipe('Quick', { path: '/quick' });
    const page = await site.visitor().submit('/user/login', { name: 'ada', pass: 'correct horse' });

    expect([page.text.includes('Log out'), (await site.nodes.loadMultiple()).map(({ title }) => title)]).toEqual([
      true,
      ['Edited', 'Quick'],
    ]);
    await finish();
  });

  it('drop a cached page for a commit that arrives after a later save', async () => {
    const site = await open({ inlineModules: waiter(true) });
    const front = async () => (await site.visitor().get('/')).text.match(/Slow|Quick/g);
    const finish = await holdOneSave(site);
    await site.addRecipe('Quick');
    expect([await front(), await front()]).toEqual([['Quick'], ['Quick']]);

    await finish();

    expect([await front(), (await site.fetch('/slow')).status]).toEqual([['Quick', 'Slow'], 200]);
  });

  it('take turns for a module that has not said it is concurrent, which the status page names', async () => {
    const counter = {
      'src/counter.module.ts': `import { Mortise } from '@mortise/core';
        export async function entityInsert() {
          const state = Mortise.service('state');
          await state.set('saves', ((await state.get('saves')) ?? 0) + 1);
        }`,
    };
    const site = await open({ inlineModules: { counter } });

    await Promise.all(
      EIGHT.map(async () => {
        for (let turn = 0; turn < 5; turn++) await site.addRecipe('Counted');
      }),
    );

    expect(await site.container.get('state').get('saves')).toBe(40);
    expect((await (await site.logIn('root', ['administrator'])).get('/admin/reports/status')).text).toMatch(
      /saved one at a time.{0,40}counter/s,
    );
  });

  it('give a unique value, a UUID and an alias to only one of those that race for it', async () => {
    const site = await open();
    const race = async (values: object) => {
      const outcomes = await Promise.all(
        EIGHT.map(() =>
          site.addBook('Twin', values).then(
            () => 'saved',
            (error) => error.violations?.[0].path ?? error.message,
          ),
        ),
      );
      return outcomes.filter((outcome) => outcome !== Object.keys(values)[0]);
    };

    for (let round = 0; round < 5; round++) {
      expect(await race({ isbn: `isbn-${round}` })).toEqual(['saved']);
      expect(await race({ uuid: crypto.randomUUID() })).toEqual(['saved']);
      expect(await race({ path: `/twin-${round}` })).toEqual(['saved']);
    }
  });

  it('lose no change to one entity, in any language or draft', async () => {
    const site = await open();
    await (await site.addRecipe('Soup', { minutes: 0 })).addTranslation('es', { title: 'Sopa' }).save();
    const addOne = async (number: number): Promise<unknown> => {
      const node = await site.live(1, number % 2 ? 'es' : 'en');
      const saving = node.set('tags', [...node.get<string[]>('tags'), `tag ${number}`]).save();
      return saving.catch(async () => ((await failureOf(saving)).code === 'ENTITY_STALE' ? addOne(number) : saving));
    };

    const drafted = await site.live(1);

    await Promise.all([...EIGHT.map(addOne), drafted.set('minutes', 5).saveDraft()]);

    const tags = [await site.live(1), await site.live(1, 'es')].flatMap((node) => node.get<string[]>('tags'));
    expect([new Set(tags).size, (await site.nodes.loadLatest(1))!.get('minutes')]).toEqual([8, 5]);
  });
});
