import { failureOf } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { backends, recipeSite } from './books.ts';

describe.each(backends)('translations on $name', ({ options }) => {
  async function open() {
    const site = await recipeSite(await options());
    const soup = await site.addRecipe('Soup', { minutes: 10, summary: 'Hot' });
    await soup.addTranslation('es', { title: 'Sopa' }).save();
    return site;
  }

  it('share the id and the fields that are not translatable', async () => {
    const site = await open();
    await (await site.live(1, 'es')).set('minutes', 15).save();

    const soup = (await site.nodes.load(1))!;
    expect(soup.toJSON()).toMatchObject({ langcode: 'en', title: 'Soup', summary: 'Hot', minutes: 15 });
    expect(soup.getTranslation('es').toJSON()).toMatchObject({
      id: 1,
      uuid: soup.uuid,
      title: 'Sopa',
      summary: null,
      minutes: 15,
    });
    expect([soup.getTranslationLanguages(), soup.hasTranslation('de')]).toEqual([['en', 'es'], false]);
    expect((await site.nodes.loadRevision(1, 1))!.get('minutes')).toBe(10);
  });

  it('are published and unpublished each for itself, from copies that were loaded at the same time', async () => {
    const site = await open();
    const [english, spanish] = [await site.live(1), await site.live(1, 'es')];
    const states = async () => [(await site.live(1)).status, (await site.live(1, 'es')).status];

    await spanish.set('status', false).set('minutes', 20).save();
    expect(await states()).toEqual([true, false]);
    await english.set('status', false).save();
    await spanish.set('status', true).save();

    expect([await states(), (await site.live(1)).get('minutes')]).toEqual([[false, true], 20]);
  });

  it('conflict only where both have changed a shared field', async () => {
    const site = await open();
    const [english, spanish] = [await site.live(1), await site.live(1, 'es')];
    await spanish.set('minutes', 20).save();

    expect(await failureOf(english.set('minutes', 30).save())).toMatchObject({ status: 409, fields: ['minutes'] });
  });

  it('are stored with a new original, and go with removeTranslation', async () => {
    const site = await open();
    const bread = site.nodes.create({ type: 'recipe', title: 'Bread' });
    await bread.addTranslation('de', { title: 'Brot' }).save();
    expect((await site.live(bread.id, 'de')).title).toBe('Brot');

    await (await site.live(bread.id)).removeTranslation('de').save();

    expect((await site.live(bread.id)).getTranslationLanguages()).toEqual(['en']);
    expect(await site.nodes.getQuery().language('de').condition('title', 'Brot').count()).toBe(0);
  });
});

it('reverts only to a revision of the same entity and language', async () => {
  const site = await recipeSite();
  const [soup, bread] = [await site.addRecipe('Soup'), await site.addRecipe('Bread')];
  const [spanish, first] = [
    await soup.addTranslation('es', { title: 'Sopa' }).save(),
    (await site.nodes.loadRevision(1, 1))!,
  ];

  for (const [entity, revision] of [
    [bread, first],
    [spanish, first],
    [soup, 1],
  ] as never[][])
    expect(await failureOf(site.nodes.revert(entity!, revision!))).toMatchObject({ code: 'ENTITY_WRONG_REVISION' });
});

it('says why a translation cannot be added', async () => {
  const site = await recipeSite();
  const [soup, book] = [await site.addRecipe('Soup', { minutes: 5 }), await site.addBook('Book')];

  expect(() => book.addTranslation('es')).toThrow('Add "translatable: true" to the config node.type.book');
  expect(() => soup.addTranslation('en')).toThrow('exists in "en" already');
  expect(() => soup.addTranslation('Spanish')).toThrow('is not a language code');
  expect(() => soup.addTranslation('es', { minutes: 6 })).toThrow('"minutes" has one value for all languages');
  expect(() => soup.getTranslation('es')).toThrow('no translation into "es"');
  expect(() => soup.removeTranslation('en')).toThrow('is the original language');
});
