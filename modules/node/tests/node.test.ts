import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

describe('an editor', () => {
  it('previews, saves, edits, reverts and deletes', async () => {
    const site = await testSite({ modules: ['admin', 'node'] });
    const editor = await site.logIn('ed', ['editor']);

    const preview = await editor.submit('/node/add/article', { title: 'One', body: 'Some *words*', op: 'preview' });
    expect([preview.html.includes('<em>words</em>'), await site.storage('node').loadMultiple()]).toEqual([true, []]);
    expect(await editor.submit(preview, { op: 'save' })).toMatchObject({
      path: '/node/1',
      text: expect.stringMatching(/has been created.* · ed Some words/),
    });
    await editor.submit('/node/1/edit', { title: 'Two', status: undefined, revision_log: 'Back to draft' });
    expect([(await site.fetch('/node/1')).status, (await editor.get('/admin/content?status=0&title=tw')).text]).toEqual(
      [403, expect.stringContaining('Two Article ed Draft')],
    );

    expect((await editor.get('/node/1/revisions')).text).toMatch(
      /Revision 2 .* ed Back to draft Current Revision 1 .* Revert/,
    );
    await editor.submit('/node/1/revisions/1/revert');
    expect((await site.visitor().get('/node/1')).text).toContain('One');
    expect((await editor.submit('/node/1/delete')).path).toBe('/admin/content');
    expect((await site.fetch('/node/1')).status).toBe(404);
  });

  it('is refused, with their text kept, when someone else has saved in between', async () => {
    const site = await testSite({ modules: ['node'] });
    const editor = await site.logIn('ed', ['editor']);
    const node = await site.addNode('Original');
    const form = await editor.get('/node/1/edit');
    await node.set('title', 'Theirs').save();

    const refused = await editor.submit(form, { body: 'An hour of work' });

    expect([refused.status, refused.forms[0]!.values.body]).toEqual([409, ['An hour of work']]);
    expect((await editor.submit(refused)).status).toBe(409);
    expect((await site.storage('node').load(1))!.toJSON()).toMatchObject({ title: 'Theirs', body: null });
  });
});

it('pages the front page over published articles, with the same number of queries for any length', async () => {
  const site = await testSite({ modules: ['node'], config: { 'node.settings': { items_per_page: 8 } } });
  for (let number = 1; number <= 10; number++)
    await site.addNode(`Post ${number}`, { uid: await site.addUser(`author${number}`), body: 'Lead.\n\nRest.' });
  await site.addNode('Draft', { status: false });
  await site.addNode('About', { type: 'page' });
  const database = site.container.get('database');
  const query = database.query.bind(database);
  let count = 0;
  database.query = (text, ...rest) => ((count += Number(text.includes('.data'))), query(text, ...rest));
  const titles = async (path: string) => {
    count = 0;
    const { text } = await site.visitor().get(path);
    return [text.match(/Post \d+|Draft|About|Rest|Next|Previous/g), count];
  };

  expect(await titles('/')).toEqual([[...[10, 9, 8, 7, 6, 5, 4, 3].map((number) => `Post ${number}`), 'Next'], 2]);
  expect(await titles('/?page=1')).toEqual([['Post 2', 'Post 1', 'Previous'], 2]);
});

it("takes Drupal's Unix times and anonymous author, and says how a revision is named", async () => {
  const site = await testSite({ modules: ['node'] });

  expect(await site.addNode('Old', { created: 1_700_000_000, uid: 0 })).toMatchObject({
    created: '2023-11-14T22:13:20.000Z',
    uid: null,
  });
  await expect(site.addNode('In milliseconds', { created: 1_700_000_000_000 })).rejects.toThrow('has to be a date');
  await expect(site.storage('node').loadRevision(1, undefined as never)).rejects.toThrow('the id and the revision');
});
