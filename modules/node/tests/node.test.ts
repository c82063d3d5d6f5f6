import { describe, expect, it } from 'vitest';
import { cmsSite, fieldsOf } from './support.ts';

describe('an editor', () => {
  it('previews, saves, edits, reverts and deletes', async () => {
    const site = await cmsSite(['admin', 'node']);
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
    const site = await cmsSite(['node']);
    const editor = await site.logIn('ed', ['editor']);
    const node = await site.addNode('Original');
    const form = await editor.get('/node/1/edit');
    await node.set('title', 'Theirs').save();

    const refused = await editor.submit(form, { body: 'An hour of work' });

    expect([refused.status, fieldsOf(refused.html).body]).toEqual([409, ['An hour of work']]);
    expect((await editor.submit(refused)).status).toBe(409);
    expect((await site.storage('node').load(1))!.toJSON()).toMatchObject({ title: 'Theirs', body: null });
  });
});

it('pages the front page over published articles, with the same number of queries for any length', async () => {
  const site = await cmsSite(['node'], { config: { 'node.settings': { items_per_page: 8 } } });
  for (let number = 1; number <= 10; number++)
    await site.addNode(`Post ${number}`, { uid: await site.addUser(`author${number}`), body: 'Lead.\n\nRest.' });
  await site.addNode('Draft', { status: false });
  await site.addNode('About', { type: 'page' });
  const database = site.container.get('database');
  const query = database.query.bind(database);
  let count = 0;
  database.query = (text, params) => ((count += Number(text.includes('from entity'))), query(text, params));
  const titles = async (path: string) => {
    count = 0;
    const { text } = await site.visitor().get(path);
    return [text.match(/Post \d+|Draft|About|Rest|Next|Previous/g), count];
  };

  expect(await titles('/')).toEqual([[...[10, 9, 8, 7, 6, 5, 4, 3].map((number) => `Post ${number}`), 'Next'], 2]);
  expect(await titles('/?page=1')).toEqual([['Post 2', 'Post 1', 'Previous'], 2]);
});

it("takes Drupal's Unix times and anonymous author, and says how a revision is named", async () => {
  const site = await cmsSite(['node']);

  expect(await site.addNode('Old', { created: 1_700_000_000, uid: 0 })).toMatchObject({
    created: '2023-11-14T22:13:20.000Z',
    uid: null,
  });
  await expect(site.addNode('In milliseconds', { created: 1_700_000_000_000 })).rejects.toThrow('has to be a date');
  await expect(site.storage('node').loadRevision(1, undefined as never)).rejects.toThrow('the id and the revision');
});

describe('aliases', () => {
  it('are free once their node has gone while the module was off', async () => {
    const site = await cmsSite(['node', 'path_alias']);
    await site.addNode('Old', { path: '/about' });
    await site.modules.disable(['path_alias']);
    await (await site.storage('node').load(1))!.delete();
    await site.modules.enable(['path_alias']);

    await site.addNode('New', { path: '/about' });

    expect((await site.visitor().get('/about')).html).toContain('<h1>New</h1>');
    await expect(site.addNode('Third', { path: '/about' })).rejects.toThrow('already in use');
  });

  it('that nodes still hold work again when the module is installed anew', async () => {
    const site = await cmsSite(['node', 'path_alias']);
    await site.addNode('Kept', { path: '/keep' });
    await site.modules.uninstall(['path_alias']);
    await site.modules.enable(['path_alias']);

    expect((await site.visitor().get('/keep')).html).toContain('<h1>Kept</h1>');
  });

  it('work both ways, follow an edit, and go with their node', async () => {
    const site = await cmsSite(['node', 'path_alias', 'page_cache']);
    const node = await site.addNode('Café', { path: 'Café news/' });
    const status = async (path: string) => (await site.fetch(path)).status;

    expect(site.run(() => node.toUrl().toString())).toBe('/Caf%C3%A9%20news');
    expect([await status('/caf%C3%A9%20NEWS/'), await status('/node/1')]).toEqual([200, 200]);
    expect((await site.visitor().get('/')).html).toContain('href="/Caf%C3%A9%20news"');

    await site.container.get('path_alias.repository').save('/node/1', '/moved');
    expect([await status('/caf%C3%A9%20NEWS/'), await status('/moved')]).toEqual([404, 200]);
    expect((await site.visitor().get('/')).html).toContain('href="/moved"');

    await site.run(() => site.container.get('cron').run());
    await site.addNode('Later', { path: '/later' });
    await site.rebuild();
    expect([await status('/moved'), await status('/later')]).toEqual([200, 200]);

    await (await site.storage('node').load(1))!.delete();
    expect(site.container.get('path_alias.manager').getPathByAlias('/moved')).toBe('/moved');
  });

  it.each(['/TAKEN', '/user/login', '/node/7', '/a?b', '//example.com', '/a/../b', '/en/about'])(
    'cannot be %s',
    async (path) => {
      const site = await cmsSite(['node', 'path_alias']);
      await site.addNode('First', { path: '/taken' });

      await expect(site.addNode('Second', { path })).rejects.toMatchObject({ violations: [{ path: 'path' }] });
    },
  );
});
