import { ConfigEvents } from '@mortise/core';
import type { InlineModules, TestSiteOptions } from '@mortise/testing';
import { databases, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const undo = () => Promise.reject(new Error('undo'));

describe.each(databases)('on $name', ({ createUrl }) => {
  const siteWith = async (modules: InlineModules, options: TestSiteOptions = {}) =>
    testSite({ inlineModules: modules, ...options, settings: { ...options.settings, database: await createUrl() } });

  async function twoSitesOnOneDatabase() {
    const settings = { database: await createUrl() };
    return Promise.all([testSite({ settings }), testSite({ settings })]);
  }

  describe('config', () => {
    it('shows a write to its own transaction only, and forgets it on rollback', async () => {
      const { container } = await siteWith({}, { config: { 'a.settings': { page: { size: 1 } } } });
      const [factory, database] = [container.get('config.factory'), container.get('database')];
      const size = () => factory.get('a.settings').get('page.size');
      const seen: unknown[] = [];

      const write = database.transaction(async () => {
        await factory.getEditable('a.settings').set('page.size', 2).save();
        seen.push(size(), database.outsideTransaction(size));
        await undo();
      });

      await expect(write).rejects.toThrow('undo');
      expect([...seen, size()]).toEqual([2, 1, 1]);
    });

    it('keeps both of two edits to different keys, and reaches another process', async () => {
      const [one, two] = await twoSitesOnOneDatabase();
      const held = two.container.get('config.factory').get('a.settings');
      const edits = [one, two].map((site, index) =>
        site.container.get('config.factory').getEditable('a.settings').set(`key${index}`, index),
      );

      for (const edit of edits.toReversed()) await edit.save();

      await expect.poll(() => held.get()).toEqual({ key0: 0, key1: 1 });
    });

    it('loses none of the edits that two processes make at once', async () => {
      const sites = await twoSitesOnOneDatabase();
      const keys = Array.from({ length: 20 }, (_, index) => `key${index}`);
      const factory = (index: number) => sites[index % 2]!.container.get('config.factory');

      await Promise.all(keys.map((key, index) => factory(index).getEditable('a.settings').set(key, 1).save()));

      await expect.poll(() => Object.keys(factory(0).get('a.settings').get()).toSorted()).toEqual(keys.toSorted());
    });

    it('lets a listener veto a save', async () => {
      const { container } = await siteWith({});
      container.get('event_dispatcher').addListener(ConfigEvents.SAVE, (event) => event.isChanged('locked') && undo());

      await expect(container.get('config.factory').getEditable('a.settings').set('locked', 1).save()).rejects.toThrow(
        'undo',
      );

      expect(container.get('config.factory').get('a.settings').isNew()).toBe(true);
    });

    it("reads site.yml's overrides, and never stores them", async () => {
      const { container } = await siteWith({}, { settings: { config: { 'a.settings': { key: 'secret' } } } });
      const factory = container.get('config.factory');

      await factory.getEditable('a.settings').set('size', 1).save();

      expect([factory.get('a.settings').get(), factory.getEditable('a.settings').get()]).toEqual([
        { size: 1, key: 'secret' },
        { size: 1 },
      ]);
    });

    it('treats __proto__ as a key, and refuses a name that is a path', async () => {
      const factory = (await siteWith({})).container.get('config.factory');

      await factory.getEditable('a.settings').set('__proto__.polluted', 1).save();

      expect([factory.get('a.settings').get('__proto__.polluted'), 'polluted' in {}]).toEqual([1, false]);
      expect(() => factory.getEditable('../a.b')).toThrow('cannot be the name');
    });
  });

  describe('key-value', () => {
    it('keeps apart keys that differ in case, accent or a space, and gives them in order', async () => {
      const store = (await siteWith({})).container.get('keyvalue').get('a');
      const keys = ['B', 'a', 'a ', 'e', 'é', '🍕', '🪚'.repeat(256)];

      for (const key of keys.toReversed()) await store.set(key, [key, 0.1, 2 ** 53 - 1]);

      expect([...(await store.getAll())]).toEqual(keys.map((key) => [key, [key, 0.1, 2 ** 53 - 1]]));
    });

    it('loses no update and picks one winner between two processes', async () => {
      const sites = await twoSitesOnOneDatabase();
      const tries = Array.from({ length: 20 }, async (_, index) => {
        const { container } = sites[index % 2]!;
        const state = container.get('state');
        await container.get('database').transaction(async () => state.set('n', (await state.get('n', 0)) + 1));
        return state.setIfNotExists('winner', index);
      });

      expect((await Promise.all(tries)).filter(Boolean)).toHaveLength(1);
      expect(await sites[0].container.get('state').get('n')).toBe(20);
    });

    it('stores JSON by collection, and forgets what has expired', async () => {
      const keyValue = (await siteWith({})).container.get('keyvalue');
      const store = keyValue.get('a');

      await store.set('kept', { list: [1, null] });
      await store.set('old', 1, { ttl: -1 });

      expect([...(await store.getMultiple(['kept', 'old']))]).toEqual([['kept', { list: [1, null] }]]);
      expect(await keyValue.get('b').get('kept', 'fallback')).toBe('fallback');
      expect([await store.setIfNotExists('kept', 2), await store.setIfNotExists('old', 2)]).toEqual([false, true]);
      await expect(store.set('map', new Map())).rejects.toThrow('Map');
    });
  });

  describe('locks', () => {
    it('go to one holder at a time, and one that ran out cannot release the next', async () => {
      const [one, two] = (await twoSitesOnOneDatabase()).map(({ container }) => container.get('lock'));
      const expired = await one!.acquire('job', 0);
      expect(await two!.acquire('job')).toBeDefined();

      await expired!.release();

      expect([await one!.acquire('job'), await expired!.extend()]).toEqual([undefined, false]);
    });

    it('let waiting callers take turns', async () => {
      const { container } = await siteWith({});
      const state = container.get('state');
      const count = () =>
        container.get('lock').withLock('count', async () => state.set('n', (await state.get('n', 0)) + 1));

      await Promise.all([count(), count(), count()]);

      expect(await state.get('n')).toBe(3);
    });
  });

  describe('cache', () => {
    it('loses an item when one of its tags is invalidated, with the commit and not before', async () => {
      const { container } = await siteWith({});
      const [cache, tags] = [container.get('cache.data'), container.get('cache_tags.invalidator')];
      const long = 'x'.repeat(500);
      await cache.set(long, 1, { tags: ['a', long] });
      await cache.set(`${long}2`, 2, { tags: [`${long}2`] });

      await expect(container.get('database').transaction(() => tags.invalidateTags(['a']).then(undo))).rejects.toThrow(
        'undo',
      );
      expect((await cache.get(long))?.data).toBe(1);
      await tags.invalidateTags([long]);

      expect([await cache.get(long), (await cache.get(`${long}2`))?.data]).toEqual([undefined, 2]);
    });

    it('does not keep what was computed across an invalidation', async () => {
      const { container } = await siteWith({});
      const cache = container.get('cache.default');
      const compute = () =>
        container
          .get('cache_tags.invalidator')
          .invalidateTags(['a'])
          .then(() => 'stale');

      await cache.remember('x', compute, { tags: ['a'] });

      expect(await cache.remember('x', () => 'fresh', { tags: ['a'] })).toBe('fresh');
      expect(await cache.remember('x', () => 'unused')).toBe('fresh');
    });

    it("gives a module a bin of its own, in Drupal's spelling, and tells its memory cache of invalidations", async () => {
      const { container } = await siteWith({
        a: {
          services: `services:
  cache.mine: { class: Drupal\\Core\\Cache\\CacheBackendInterface, factory: ['@cache_factory', get], arguments: [mine], tags: [cache.bin] }
  memory: { class: ./src/Memory.ts, tags: [cache_tags_invalidator] }`,
          'src/Memory.ts': 'export class Memory { invalidateTags(tags) { this.told = tags; } }',
        },
      });

      await container.get<import('@mortise/core').CacheBackend>('cache.mine').set('x', 1);
      await container.get('cache_tags.invalidator').invalidateTags(['a']);

      expect([
        (await container.get('cache_factory').get('mine').get('x'))?.data,
        await container.get('cache.data').get('x'),
      ]).toEqual([1, undefined]);
      expect(container.get('memory')).toEqual({ told: ['a'] });
    });
  });
});
