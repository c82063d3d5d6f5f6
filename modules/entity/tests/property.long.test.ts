import { describe, expect, it } from 'vitest';
import type { Entity } from '../src/index.ts';
import { backends, recipeSite } from './books.ts';
import * as model from './reference-model.ts';

const SEED = Number(process.env.MORTISE_TEST_SEED ?? 1);
/** Enough for the planner to choose between its plans. */
const STARTING_ENTITIES = 230;
const STEPS = 220;
const WORDS = ['apple', 'Apple', 'Äpfel', 'étain', 'etain', 'Fer', 'fern', 'zinc', 'Éclair', 'soup'];
const LANGUAGES = ['en', 'es', 'de'];

const checksEach = { 'src/nosy.module.ts': 'export function nodeAccess() {}' };
const variants = [
  ...backends,
  { name: 'SQLite, with an access hook', options: async () => ({ inlineModules: { nosy: checksEach } }) },
];

describe.each(variants)('on $name', ({ options }) => {
  it('random saves, drafts, translations, reverts, deletions and queries agree with a simple model', async () => {
    let state = SEED;
    const random = (below: number) => ((state = (state * 48_271) % 2_147_483_647) >> 4) % below;
    const pick = <T>(from: readonly T[]) => from[random(from.length)]!;
    const site = await recipeSite(await options());
    const { nodes } = site;
    const visitor = { id: 0, isAuthenticated: () => false, hasPermission: (name: string) => name === 'access content' };
    const items = new Map<number, model.Item>();
    const history = new Map<string, [number, model.Values][]>();

    const someId = () => pick([...items.keys()].slice(0, 12));
    const makers = {
      title: () => pick(WORDS) + pick(['', '', ` ${random(40)}`]),
      status: () => random(4) > 0,
      tags: () => Array.from({ length: random(4) }, () => pick(WORDS)),
      minutes: () => pick([null, 5, 5, 5, random(60) - 10]),
      side: () => (items.size > 0 && random(2) ? pick([someId(), pick([...items.keys()])]) : null),
    };
    const someChange = (item: Pick<model.Item, 'bundle'>, ...required: string[]): model.Change =>
      Object.fromEntries(
        model.NAMES.slice(0, item.bundle === 'page' ? 2 : 5)
          .filter((name) => required.includes(name) || random(3) === 0)
          .map((name) => [name, makers[name]()]),
      );
    const valuesOf = (node: Entity | undefined) =>
      node &&
      Object.fromEntries(
        model.NAMES.map((name) => [name, node.hasField(name) ? node.get(name) : name === 'tags' ? [] : null]),
      );
    const apply = (node: Entity, change: model.Change) => (
      Object.entries(change).forEach(([name, value]) => node.set(name, value)),
      node
    );
    const saved = (item: model.Item, node: Entity) => {
      const key = `${item.id} ${node.langcode}`;
      history.set(key, [
        ...(history.get(key) ?? []),
        [node.revisionId, structuredClone(item.live.get(node.langcode)!)],
      ]);
    };

    const create = async (asDraft: boolean) => {
      const bundle = random(5) === 0 ? 'page' : 'recipe';
      const change = someChange({ bundle }, ...model.NAMES);
      const node = await nodes.create({ type: bundle, ...change })[asDraft ? 'saveDraft' : 'save']();
      const item: model.Item = { id: node.id, bundle, live: new Map(), drafts: new Map() };
      items.set(node.id, item);
      (asDraft ? model.saveDraft : model.save)(item, 'en', change);
      if (!asDraft) saved(item, node);
    };

    const step = async (item: model.Item, langcode: string, action: string) => {
      const [isLive, hasDraft] = [item.live.has(langcode), item.drafts.has(langcode)];
      const change = someChange(item, ...(isLive ? [] : ['title', 'status']));
      const original = await nodes.load(item.id);
      if (action === 'publish' && hasDraft) {
        const draft = (await nodes.loadLatest(item.id, langcode))!;
        const conflicts = await draft.save().then(
          () => [],
          (error) => error.fields ?? Promise.reject(error),
        );
        expect(conflicts.toSorted()).toEqual(model.publish(item, langcode).toSorted());
        if (conflicts.length === 0) saved(item, draft);
      } else if (action === 'discard' && hasDraft) {
        await nodes.discardDraft((await nodes.loadLatest(item.id, langcode))!);
        item.drafts.delete(langcode);
        if (!original) items.delete(item.id);
      } else if (action === 'draft' && (original || hasDraft)) {
        await apply(
          (await nodes.loadLatest(item.id, langcode)) ?? original!.addTranslation(langcode),
          change,
        ).saveDraft();
        model.saveDraft(item, langcode, change);
      } else if (action === 'delete') {
        await (await nodes.loadLatest(item.id))!.delete();
        items.delete(item.id);
      } else if (action === 'remove' && isLive && langcode !== 'en') {
        await original!.removeTranslation(langcode).save();
        for (const each of [item.live, item.drafts]) each.delete(langcode);
        history.delete(`${item.id} ${langcode}`);
      } else if (action === 'revert' && isLive) {
        const [revisionId, values] = pick(history.get(`${item.id} ${langcode}`)!);
        const revision = (await nodes.loadRevision(item.id, revisionId, langcode))!;
        expect(valuesOf(revision)).toEqual(values);
        await nodes.revert(original!.getTranslation(langcode), revision);
        model.save(item, langcode, structuredClone(values));
      } else if (original) {
        const node = apply(isLive ? original.getTranslation(langcode) : original.addTranslation(langcode), change);
        await node.save();
        model.save(item, langcode, change);
        saved(item, node);
      }
    };

    const expectStored = async (id: number) => {
      const [item, node] = [items.get(id), await nodes.load(id)];
      for (const langcode of LANGUAGES) {
        expect(valuesOf(node?.hasTranslation(langcode) ? node.getTranslation(langcode) : undefined)).toEqual(
          item?.live.get(langcode),
        );
        expect(valuesOf(await nodes.loadLatest(id, langcode))).toEqual(item && model.latest(item, langcode));
      }
      const users = [...items.values()].filter((each) => each.live.get('en')?.side === id);
      expect(await site.container.get('entity.usage').count({ entityTypeId: 'node', id }, { states: ['live'] })).toBe(
        users.length,
      );
    };

    const someTest = (): model.Test =>
      pick([
        {
          path: pick(['title', 'tags', 'side.title']),
          operator: pick(['=', '=', '<>', '<', '>=']),
          value: makers.title(),
        },
        {
          path: pick(['title', 'tags', 'side.tags']),
          operator: pick(['STARTS_WITH', 'CONTAINS']),
          value: pick(WORDS).slice(0, 3),
        },
        { path: 'tags', operator: pick(['IN', 'NOT IN']), value: [pick(WORDS), pick(WORDS)] },
        { path: pick(['minutes', 'side.minutes']), operator: pick(['=', '<', '>=']), value: makers.minutes() ?? 0 },
        { path: 'minutes', operator: 'BETWEEN', value: [random(20) - 10, random(40)] },
        {
          path: pick(['tags', 'minutes', 'side', 'side.title']),
          operator: pick(['IS NULL', 'IS NOT NULL']),
          value: null,
        },
        pick([
          { path: 'status', operator: '=', value: makers.status() },
          { path: 'type', operator: '=', value: pick(['page', 'recipe']) },
          { path: 'langcode', operator: '=', value: pick(LANGUAGES) },
          { path: 'side', operator: '=', value: someId() },
        ]),
      ]);

    const expectFound = async () => {
      const wanted: model.Query = {
        langcode: pick([undefined, ...LANGUAGES]),
        visitor: random(2) === 0,
        either: random(4) === 0,
        tests: Array.from({ length: random(3) }, someTest),
        sorts: Array.from({ length: random(4) }, () => [
          pick(['title', 'title', 'tags', 'minutes', 'status', 'side.title', 'type', 'id']),
          pick(['ASC', 'DESC'] as const),
        ]),
      };
      const query = () => {
        const built = nodes.getQuery(wanted.either ? 'OR' : 'AND').accessCheck(wanted.visitor && (visitor as never));
        if (wanted.langcode) built.language(wanted.langcode);
        for (const { path, value, operator } of wanted.tests) built.condition(path, value, operator as never);
        for (const [path, direction] of wanted.sorts) built.sort(path, direction);
        return built;
      };
      const [all, size, offset, about] = [
        model.find(items, wanted),
        pick([1, 3, 20, 90]),
        pick([0, 2, 50]),
        JSON.stringify(wanted),
      ];
      const names = (found: Entity[]) => found.map(({ id, langcode }) => `${id} ${langcode}`);
      expect(await query().count(), about).toBe(all.length);
      expect(names(await query().range(offset, size).load()), about).toEqual(all.slice(offset, offset + size));
      let cursor: string | undefined;
      for (let start = 0; start < size * 3 && (start === 0 || cursor); start += size) {
        const { entities, next } = await query().after(cursor).page(size);
        expect([names(entities), next !== undefined], about).toEqual([
          all.slice(start, start + size),
          all.length > start + size,
        ]);
        cursor = next;
      }
    };

    await site.run(async () => {
      await site.container.get('database').transaction(async () => {
        while (items.size < STARTING_ENTITIES) await create(false);
        for (const item of items.values())
          if (item.bundle === 'recipe' && random(4) === 0) await step(item, pick(LANGUAGES), 'save');
      });
      for (let count = 0; count < STEPS; count++) {
        if (random(12) === 0) await create(random(2) === 0);
        const item = items.get(random(6) === 0 ? [...items.keys()].at(-1)! : pick([...items.keys()].slice(0, 4)))!;
        const action =
          random(30) === 0
            ? 'delete'
            : pick(['save', 'save', 'draft', 'draft', 'draft', 'publish', 'publish', 'discard', 'remove', 'revert']);
        await step(item, item.bundle === 'page' ? 'en' : pick(LANGUAGES), action);
        await expectStored(item.id);
        if (count % 3 === 0) await expectFound();
      }
    });
  });
});
