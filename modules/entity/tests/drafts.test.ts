import { failureOf } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { backends, recipeSite } from './books.ts';

describe.each(backends)('drafts on $name', ({ options }) => {
  async function open() {
    const site = await recipeSite(await options());
    await (await site.addRecipe('Soup', { minutes: 10 })).set('title', 'Next').saveDraft();
    return site;
  }

  it('wait beside the live entity, survive a fix to it, and apply only their own fields', async () => {
    const site = await open();
    expect(await site.nodes.getQuery().condition('title', 'Next').count()).toBe(0);
    await (await site.live(1)).set('minutes', 12).save();

    const draft = (await site.nodes.loadLatest(1))!;
    expect([draft.isDraft(), draft.title, draft.get('minutes'), (await site.live(1)).title]).toEqual([
      true,
      'Next',
      12,
      'Soup',
    ]);
    await draft.save();

    expect((await site.live(1)).toJSON()).toMatchObject({ title: 'Next', minutes: 12 });
    expect([(await site.nodes.loadLatest(1))!.isDraft(), await site.nodes.loadDrafts()]).toEqual([false, []]);
    expect(
      (await site.nodes.listRevisions(1, { drafts: true })).map(({ revisionId, draft: was }) => [revisionId, was]),
    ).toEqual([
      [4, undefined],
      [3, undefined],
      [2, true],
      [1, undefined],
    ]);
  });

  it('conflict where the live entity has changed the same field, until they are rebased', async () => {
    const site = await open();
    await (await site.live(1)).set('title', 'Fixed').save();
    const draft = (await site.nodes.loadLatest(1))!;

    expect(await failureOf(draft.save())).toMatchObject({ code: 'ENTITY_STALE', fields: ['title'] });
    await site.nodes.rebaseDraft(draft);
    await draft.save();

    expect((await site.live(1)).title).toBe('Next');
  });

  it('are joined by a second editor, who overwrites nothing', async () => {
    const site = await open();
    const overtaken = (await site.nodes.loadLatest(1))!;

    expect(await failureOf((await site.live(1)).set('title', 'Other').saveDraft())).toMatchObject({
      fields: ['title'],
    });
    await (await site.live(1)).set('minutes', 99).saveDraft();

    expect((await site.nodes.loadLatest(1))!.toJSON()).toMatchObject({ title: 'Next', minutes: 99 });
    for (const refused of [overtaken.save(), overtaken.saveDraft(), site.nodes.discardDraft(overtaken)].map(failureOf))
      expect(await refused).toMatchObject({ code: 'ENTITY_STALE' });
  });

  it('can be a new translation of a live page, beside the draft of the original', async () => {
    const site = await open();
    await (await site.live(1)).addTranslation('es', { title: 'Sopa' }).saveDraft();
    expect((await site.live(1)).hasTranslation('es')).toBe(false);

    await (await site.nodes.loadLatest(1, 'es'))!.save();

    expect([
      (await site.live(1, 'es')).title,
      (await site.live(1)).title,
      (await site.nodes.loadLatest(1))!.title,
    ]).toEqual(['Sopa', 'Soup', 'Next']);
  });

  it('can be an old revision, which leaves the live page', async () => {
    const site = await recipeSite(await options());
    const soup = await (await site.addRecipe('Old')).set('title', 'New').save();

    await site.nodes.revert(soup, (await site.nodes.loadRevision(1, 1))!, { draft: true });

    expect([(await site.live(1)).title, (await site.nodes.loadLatest(1))!.title]).toEqual(['New', 'Old']);
  });

  it('keep a reference to what is unpublished, only a draft, or deleted since, when they are published', async () => {
    const site = await recipeSite(await options());
    const targets = [
      await site.addBook('Hidden', { status: false }),
      await site.nodes.create({ type: 'book', title: 'Unborn' }).saveDraft(),
      await site.addBook('Doomed'),
    ];
    await (await site.addBook('Shelf')).set('related', targets).saveDraft();
    await targets[2]!.delete();

    await (await site.nodes.loadLatest(4))!.save();

    expect([(await site.live(4)).get('related'), await site.nodes.load(2)]).toEqual([[1, 2, 3], undefined]);
  });
});

it('fires no update hook for a draft, and the insert hook when one is first published', async () => {
  const hooks = [
    'entityInsert',
    'entityUpdate',
    'nodeInsert',
    'userInsert',
    'entityDraftSave',
    'nodeDraftDiscard',
    'entityTranslationInsert',
    'entityTranslationDelete',
  ];
  const source = hooks.map(
    (hook) => `export function ${hook}() { Mortise.service('logger.factory').get('ear').warning('${hook}'); }`,
  );
  const site = await recipeSite({
    inlineModules: { ear: { 'src/ear.module.ts': `import { Mortise } from '@mortise/core';\n${source.join('\n')}` } },
  });
  const heard = () => site.logs.splice(0).flatMap(({ channel, message }) => (channel === 'ear' ? [message] : []));

  await site.run(async () => {
    const soup = await site.nodes.create({ type: 'recipe', title: 'Soup' }).saveDraft();
    expect([heard(), soup.isNew()]).toEqual([['entityDraftSave'], true]);
    await soup.save();
    expect(heard()).toEqual(['nodeInsert', 'entityInsert']);
    await site.nodes.discardDraft(await (await site.live(1)).set('title', 'Next').saveDraft());
    expect(heard()).toEqual(['entityDraftSave', 'nodeDraftDiscard']);
    await soup.addTranslation('es', { title: 'Sopa' }).save();
    await soup.removeTranslation('es').save();
    expect(heard()).toEqual(['entityUpdate', 'entityTranslationInsert', 'entityUpdate', 'entityTranslationDelete']);
  });
});

it('prunes old revisions only when told to, and with them their references', async () => {
  const site = await recipeSite();
  const [bread, usage] = [await site.addRecipe('Bread'), site.container.get('entity.usage')];
  const soup = await site.addRecipe('1', { side: bread });
  for (const title of ['2', '3', '4']) await soup.set('title', title).set('side', null).save();
  const afterCron = async () => {
    await site.run(() => site.container.get('cron').run());
    return [(await site.nodes.listRevisions(2)).map(({ revisionId }) => revisionId), await usage.isUsed(bread)];
  };

  expect(await afterCron()).toEqual([[4, 3, 2, 1], true]);
  await site.container.get('config.factory').getEditable('entity.settings').set('keep_revisions', 2).save();
  expect(await afterCron()).toEqual([[4, 3], false]);
  expect((await site.nodes.loadRevision(2, 3))!.title).toBe('3');
});
