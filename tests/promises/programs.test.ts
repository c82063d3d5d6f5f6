// What the modules that were written against ed9cac2 do in a running site. Their source is in its programs folder.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CacheBackend, type Container, Deployment, Event, t, Url } from '@mortise/core';
import { describe, expect, it } from 'vitest';
import { type Ledger, type Outbox, useProgramsSite } from './programs-site.ts';

const { root, logs, site, storage, save, visit, visitAs } = useProgramsSite('ed9cac2');

type Box = { items: unknown[]; label: string };
const get = ((id: string) => site().container.get(id)) as Container['get'];
const itemsOf = (id: string) => get<Box>(id).items;
const addBook = (values: Record<string, unknown>) => save('node', { type: 'book', ...values });
const inSite = <T>(work: () => T) => site().run(work);

function expectAll(text: string, parts: string[]) {
  for (const part of parts) expect.soft(text).toContain(part);
}

describe('info files', () => {
  it('describe a module', () => {
    const modules = get('module_handler');
    expect(modules.getModule('workshop')).toMatchObject({
      label: 'Workshop',
      description: 'Uses each key of the services and routing files.',
      package: 'Promises',
      version: '3.2.1',
      configure: 'workshop.titled',
      hidden: true,
      required: true,
      lifecycle: 'stable',
    });
    expect(modules.getModule('ledger')).toMatchObject({ version: '1.4.0', packaged: true });
    const order = modules.getModuleList().map(({ name }) => name);
    expect(order.indexOf('workshop')).toBeLessThan(order.indexOf('library'));
  });

  it('keep a required module on, and an obsolete one off', async () => {
    await expect(site().modules.disable(['workshop', 'library'])).rejects.toThrow(/workshop/i);
    await expect(site().modules.enable(['relic'])).rejects.toThrow(/obsolete/);
  });

  it('keep the names that the modules have taken', async () => {
    expect(get('module_handler').getModule('link')?.label).toBe('Our own link field');
    expect(get('module_handler').getModule('redirect')?.label).toBe('Our own redirects');
    await get<{ add(from: string, to: string): Promise<void> }>('redirect.repository').add('/old/a', '/library');
    const { status, headers } = await visit().request('/old/a');
    expect([status, headers.get('location')]).toEqual([308, '/library']);
    expect(await visit().json('/admin/config/search/redirect')).toEqual({ '/old/a': '/library' });
  });
});

describe('services files', () => {
  it.each([
    ['workshop.box', ['site', '@at', '100%', null, 'called', 'finished']],
    ['workshop.made', ['made', 'to order']],
    ['workshop.replaced', ['made', 'to order']],
    ['workshop.child', ['first', 'second', 'third']],
    ['workshop.changed_child', ['changed', 'second']],
    ['workshop.provided', ['registered', expect.objectContaining({ items: ['made', 'to order'] }), 2]],
    [
      'workshop.environment',
      [
        '42',
        42,
        42,
        true,
        [1, 2],
        'Read on',
        'fallen back',
        root,
        expect.objectContaining({ link: expect.anything() }),
      ],
    ],
  ])('make %s', (id, items) => {
    expect(itemsOf(id)).toEqual(items);
  });

  it('have properties, aliases, and private, abstract and unshared services', () => {
    expect(get<Box>('workshop.box').label).toBe('labelled');
    for (const id of ['workshop.short_alias', 'workshop.long_alias']) expect(get(id)).toBe(get('workshop.box'));
    expect(get('workshop.fresh')).not.toBe(get('workshop.fresh'));
    for (const id of ['workshop.finisher', 'redirect.subscriber', 'workshop.base', 'workshop.idle'])
      expect(() => get(id)).toThrow(id);
  });

  it('have lazy and deprecated services', async () => {
    let woken = 0;
    process.once('workshop.woken', () => woken++);
    const sleeper = get<{ greet(): string }>('workshop.lazy');
    expect([woken, sleeper.greet(), woken]).toEqual([0, 'awake', 1]);
    get('workshop.old');
    await expect.poll(() => logs).toContainEqual(expect.stringContaining('"workshop.old" is worn out.'));
  });

  it('autowire and autoconfigure', async () => {
    await get('event_dispatcher').dispatch(new Event(), 'workshop.rung');
    expect(await get('state').get('workshop.rung')).toBe(true);
  });

  it('decorate', () => {
    const word = get<{ say(): string; untouched(): string }>('workshop.word');
    expect([word.say(), word.untouched()]).toEqual(['outer(inner(word))', 'handed on']);
  });

  it('collect tagged services', () => {
    expect(get<{ describe(): object }>('workshop.rack').describe()).toEqual({
      tools: ['high', 'low'],
      keyed: ['low'],
      made: ['made', 'to order'],
      parts: ['redirect.repository', 'redirect.subscriber'],
      hung: [
        ['high', 9, 'workshop.high'],
        ['low', 0, 'workshop.low'],
      ],
    });
  });

  it('name the class of a package, which catches a constraint error', async () => {
    const ledger = get<Ledger>('workshop.imported');
    const added = await get('database').transaction(async () => [await ledger.add('twice'), await ledger.add('twice')]);
    expect(added).toEqual([expect.any(Number), undefined]);
  });

  it('offer a plugin type, a hook and a kind of YAML file of their own', async () => {
    type Tariffs = { createInstance(id: string, settings: object): { charge(days: number): number } };
    expect(get<Tariffs>('plugin.manager.tariff').createInstance('daily', { extra: 1 }).charge(10)).toBe(40);
    expect(await get('module_handler').invokeAll('workshopTools', ['oak'])).toEqual(['oak signpost']);
    expect(get('module_handler').findYaml('tools')[0]?.toJS()).toEqual({ saw: { teeth: 24 } });
  });
});

describe('tags', () => {
  it('wrap requests in middleware', async () => {
    expect((await visit().request('/workshop/echo/1')).headers.get('x-workshop-layers')).toBe('inner, outer');
    await expect.poll(() => logs).toContain('outer layer ended /workshop/echo/1');
  });

  it('process paths and generated URLs', async () => {
    expect(await visit().text('/crate/nails')).toContain('<title>Box of nails @');
    expect(get('url_generator').generate('workshop.box', { box: 'nails' })).toBe('/crate/nails');
    expect(get('url_generator').generate('workshop.titled')).toBe('/workshop/titled?campaign=spring');
  });

  it('translate, render, normalize and encode', async () => {
    expect(inSite(() => t('Hammer of @name', { name: 'Ada' }))).toBe("[en] Ada's hammer");
    expect(await visit().text('/workshop/titled?_wrapper_format=bare')).toBe('bare <p>Tools &amp; &lt;benches&gt;</p>');
    expect(await get('serializer').serialize(get('workshop.made'), 'reverse')).toBe('}2:"dexob"{');
    expect(await get('serializer').decode(']1[', 'reverse')).toEqual([1]);
  });

  it("answer the HTTP client's calls", async () => {
    // Without the middleware, it would reach this site and get a 404.
    const url = `${await site().listen({ host: '127.0.0.1' })}/offline`;
    const response = await get('http_client').post(url, { json: [1], query: { a: 2 } });
    expect(await response.json()).toEqual({ url: `${url}?a=2`, body: '[1]' });
  });

  it('hear of log records, invalidations and the end of a build', async () => {
    const { seen } = get<{ seen: string[] }>('workshop.recorder');
    const bin = get<CacheBackend>('cache.workshop');
    get('logger.factory').get('recorded').notice('Sawn @count', { count: 2 });
    await bin.set('plan', 'oak', { tags: ['workshop:bench'] });
    expect(await bin.get('plan')).toMatchObject({ data: 'oak' });
    await get('cache_tags.invalidator').invalidateTags(['workshop:bench']);
    expect(await bin.get('plan')).toBeUndefined();
    await site().rebuild();
    await expect.poll(() => [...new Set(seen)]).toEqual(['notice Sawn 2', 'invalidated', 'destructed']);
  });
});

describe('routes and events', () => {
  it.each([
    ['/workshop/echo/12', '{"number":"12","word":"none"}'],
    ['/workshop/echo/12/hi', '{"number":"12","word":"hi"}'],
    ['/workshop/raw/99', '{"user":"99"}'],
    ['/workshop/called', '{"called":true}'],
    ['/workshop/dynamic', '{"dynamic":true}'],
    ['/workshop/early', '"early"'],
    ['/workshop/act/swap', '{"swapped":true}'],
    ['/workshop/act/box', 'a box of 2'],
    ['/workshop/act/range', 'out of range'],
    ['/workshop/act/sub', '{"number":"5","word":"none"}'],
    ['/workshop/titled', '<title>A fixed title @'],
    ['/workshop/titled', 'data-wide="true"'],
    ['/workshop/titled?shout', '<title>A FIXED TITLE @'],
    ['/', '<title>Our front @'],
    ['/greeting', 'Welcome, reader'],
    ['/nowhere', '<p data-error-page>'],
  ])('answer %s with %s', async (path, text) => {
    expect(await visit().text(path)).toContain(text);
  });

  it('allow and deny', async () => {
    const visitors = [visit(), await visitAs('keeper', 'librarian'), await visitAs('owner', 'administrator')];
    const expected = {
      'echo/x': [404, 404, 404],
      'box/missing': [404, 404, 404],
      'custom/please': [200, 200, 200],
      'custom/now': [403, 403, 403],
      'key?key=brass': [200, 200, 200],
      'key?key=tin': [403, 403, 403],
      'all-permissions': [403, 200, 200],
      'any-permission': [200, 200, 200],
      role: [403, 403, 200],
      'logged-in': [403, 200, 200],
      section: [200, 200, 200],
      'empty-section': [403, 403, 403],
      'with-any': [200, 200, 200],
      'with-all': [404, 404, 404],
      put: [405, 405, 405],
    };
    for (const [path, statuses] of Object.entries(expected))
      expect.soft(await Promise.all(visitors.map((each) => each.status(`/workshop/${path}`))), path).toEqual(statuses);
  });

  it('go by formats, aliases and entity parameters', async () => {
    const put = async (query: string, type: string) =>
      (await visit().request(`/workshop/put${query}`, { method: 'PUT', body: '{}', headers: { 'content-type': type } }))
        .status;
    expect(await put('?_format=json', 'application/json')).toBe(200);
    expect(await put('?_format=xml', 'application/json')).toBe(406);
    expect(await put('?_format=json', 'text/plain')).toBe(415);
    expect(inSite(() => Url.fromRoute('workshop.former_name', { number: 1 }).toString())).toBe('/workshop/echo/1');
    const { id } = await save('user', { name: 'upcast' });
    expect(await visit().json(`/workshop/person/${id}`)).toEqual({ name: 'upcast' });
  });

  it('are cached where they ask for it', async () => {
    await visit().request('/workshop/titled?again');
    expect((await visit().request('/workshop/titled?again')).headers.get('x-mortise-cache')).toBe('HIT');
  });

  it('tell of the build, of responses and of config', async () => {
    expect((await visit().request('/workshop/echo/2')).headers.get('x-workshop-route')).toBe('workshop.echo');
    const bench = await get('config.factory').getEditable('workshop.bench').set('width', 3).save();
    await bench.delete();
    await expect.poll(() => logs).toContain('terminate /workshop/echo/2 200');
    for (const line of ['site ready', 'routes finished /workshop/dynamic', 'bench is 3 wide', 'bench was 3 wide'])
      expect(logs).toContain(line);
  });

  it('tell of articles and imported products', async () => {
    const { id } = await save('node', { type: 'article', title: 'Overdue books' });
    expect(await get('queue').get('article_intelligence_queue').claimItem()).toMatchObject({
      data: { nid: id, priority: 'high' },
    });
    const runImport = () => inSite(() => get('product_import.importer').import(join(root, 'more-products.csv')));
    expect(await runImport()).toMatchObject({ created: 2, failed: 0 });
    expect(await runImport()).toMatchObject({ updated: 1, unchanged: 1 });
    expect(logs).toContain('wrote cup as Cup at 3.25');
  });
});

describe('links and permissions', () => {
  it('fill menus and tabs', async () => {
    const admin = await visitAs('navigator', 'administrator');
    const page = await visit().text('/workshop/titled');
    expectAll(page, [
      '[Light link /workshop/echo/7 Comes first.][Heavy link https://elsewhere.example/ ]',
      '[First tab /workshop/front false][Second tab /workshop/titled?campaign=spring true]',
    ]);
    expect(page).not.toContain('Closed link');
    expect(await admin.text('/library')).toMatch(/data-region="toolbar">(?:(?!data-region)[^])*Closed link/);
    expectAll(await admin.text('/admin/config'), ['Workshop settings', 'Tools and benches.']);
    expectAll(await admin.text('/admin/reports/status'), ['Shelf space', 'Nearly full']);
  });

  it('declare permissions', async () => {
    const all = await inSite(() => get('user.permissions').getPermissions());
    expect(all.find(({ name }) => name === 'use the lathe')).toMatchObject({ title: 'Use the lathe' });
    expect(all.find(({ name }) => name === 'use the workshop')).toMatchObject({
      title: 'Use the workshop',
      description: 'Lets someone near the saw.',
      'restrict access': true,
      provider: 'workshop',
    });
  });
});

describe('entities', () => {
  it('run the hooks of a save and a deletion', async () => {
    const book = await addBook({ title: 'Hooked', published_at: 'York' });
    await inSite(() => book.set('title', 'Unhooked').save());
    expect(await storage('node').load(book.id)).toMatchObject({ shelf: 'shelf 6', pages: 100, published_at: 'York' });
    await inSite(() => book.delete());
    for (const line of [`inserted node ${book.id}`, 'updated Hooked to Unhooked', 'deleted Unhooked'])
      expect(logs).toContain(line);
  });

  it('lose what the hooks wrote when one of them throws', async () => {
    const before = await get<Ledger>('ledger').saves();
    await expect(addBook({ title: 'Doomed' })).rejects.toThrow('The listener refuses.');
    expect(await storage('node').loadByProperties({ title: 'Doomed' })).toEqual([]);
    expect(await get<Ledger>('ledger').saves()).toBe(before);
  });

  it.each([
    ['title', 'Forbidden words', 'Not in this library.'],
    ['isbn', '12', ''],
    ['isbn', 'abcd', 'Digits only.'],
    ['code', 'ninechars', ''],
    ['pages', null, ''],
    ['pages', 6000, ''],
    ['pages', 101, ''],
    ['price', '1.2345', ''],
    ['genre', 'cookery', ''],
    ['publisher', 'nobody', ''],
    ['donor', 'anonymous', 'Donor has anon. Sorry.'],
    ['homepage', 'Plain|ftp://example.com', 'Our links are secure.'],
  ])('refuse the %s %s', async (field, value, message) => {
    const book = storage('node').create({ type: 'book', title: 'Valid' }).set(field, value);
    await expect(inSite(() => book.save())).rejects.toMatchObject({
      code: 'ENTITY_INVALID',
      violations: [{ path: expect.stringMatching(`^${field}`), message: expect.stringContaining(message) }],
    });
  });

  it('keep values unique, and references within their bundles', async () => {
    await addBook({ title: 'One', isbn: '111', code: 'Aa' });
    expect(await addBook({ title: 'Two', code: 'aa', price: 2 })).toMatchObject({ code: 'aa', price: '2.0' });
    await expect(addBook({ title: 'Three', isbn: '111' })).rejects.toMatchObject({ violations: [{ path: 'isbn' }] });
    const sequel = await save('node', { type: 'page', title: 'No book' });
    await expect(addBook({ title: 'Four', sequel })).rejects.toMatchObject({ violations: [{ path: 'sequel' }] });
  });

  it('render through the overriding templates, with the own field types', async () => {
    const { id } = await addBook({
      title: 'Odes & <lays>',
      body: '*Sung*',
      isbn: '222',
      code: 'undrawn',
      pin: 'unshown',
      donor: 'A friend',
      genre: 'poetry',
      tags: ['a', 'b'],
      contact: 'ada@example.org',
      homepage: 'Home|https://example.org/',
    });
    const page = await visit().text(`/node/${id}`);
    expectAll(page, [
      `<div data-frame="node"><article data-book="${id} book full /node/${id}" data-stamp="book as full">`,
      '<h2>Odes &amp; &lt;lays&gt;</h2>',
      '<p data-values>100 poetry https://example.org/ a+b</p>',
      '<p data-fields>Poetry; a, b; ada at example.org (write to us); <a data-mode="full" rel="external" href="https://example.org/">Home</a></p>',
      '<div data-field="isbn string ISBN">222</div>',
      '<div data-field="body text Blurb"><p><em>Sung</em></p>',
    ]);
    expect(page).not.toMatch(/undrawn|unshown|A friend|Members may borrow/);
    expectAll(await (await visitAs('member')).text(`/node/${id}`), ['A friend', 'Members may borrow']);
    expect(await visit().text('/node')).toContain('<p data-teaser>Odes &amp; &lt;lays&gt;: book as teaser</p>');
    expect(
      await storage('node')
        .getQuery()
        .condition('contact', 'anyone@example.org')
        .condition('homepage', 'Any|https://example.org/')
        .execute(),
    ).toEqual([id]);
  });

  it('of an own type have their access handler, forms, list and alias', async () => {
    const [borrower, stranger] = [await visitAs('borrower'), await visitAs('stranger')];
    const librarian = await visitAs('lender', 'librarian');
    expect(await visit().status('/loans/add')).toBe(403);
    expect(await borrower.submit('/loans/add', { title: 'Atlas' })).toMatchObject({
      status: 422,
      text: expect.stringContaining('Promise to return Atlas.'),
    });
    expect((await borrower.submit('/loans/add', { title: 'Atlas', agree: '1' })).status).toBe(303);
    expect(await borrower.text('/loans/1')).toContain('<p data-message="warning">Please note: loan 1 is due soon</p>');

    await librarian.submit('/loans/1/edit', { title: 'Big atlas', remark: 'Dog-eared', path: '/atlas', agree: '1' });
    expect(await storage('loan').loadByProperties({ pin: 'pin-5' })).toMatchObject([
      { title: 'Big atlas', revisionId: 2 },
    ]);
    expect([await borrower.status('/atlas'), await stranger.status('/atlas')]).toEqual([200, 403]);
    expect(await borrower.text('/atlas')).not.toContain('Dog-eared');
    expect(await librarian.text('/atlas')).toContain('Dog-eared');
    expect(await librarian.text('/loans')).toContain('href="/atlas"');
    expect(await borrower.json('/jsonapi/loan/loan')).toMatchObject({ data: [{ attributes: { title: 'Big atlas' } }] });
    expect(await stranger.json('/jsonapi/loan/loan')).toMatchObject({ data: [] });
    expect(get('entity_type.manager').getDefinition('loan').label).toBe('Lending');

    await librarian.submit('/loans/1/delete');
    expect(await storage('loan').load(1)).toBeUndefined();
  });

  it('may be created by whoever a hook allows', async () => {
    const donor = await visitAs('donor');
    expect([await donor.status('/node/add/book'), await donor.status('/node/add/page')]).toEqual([200, 403]);
  });
});

describe('forms', () => {
  it('keep their ids and the names of their inputs', async () => {
    const admin = await visitAs('inspector', 'administrator');
    const node = await save('node', { type: 'article', title: 'Formed' });
    await inSite(() => node.set('title', 'Reformed').save());
    const { id } = await save('user', { name: 'inspected' });
    const forms: Record<string, string> = JSON.parse(readFileSync(join(root, 'forms.json'), 'utf8'));
    for (const [pattern, expected] of Object.entries(forms)) {
      const path = pattern.replace('{node}', String(node.id)).replace('{user}', String(id));
      const page = await (/login|password/.test(path) ? visit() : admin).text(path);
      const [formId, ...names] = expected.split(' ');
      const seen = new RegExp(`data-form="${formId}" data-names="([^"]*)"`).exec(page)?.[1]?.split(' ');
      expect.soft(seen, `${formId} at ${path}`).toEqual(expect.arrayContaining(names));
    }
  });

  it("take an entity's fields, and what formAlter adds", async () => {
    const admin = await visitAs('cataloguer', 'administrator');
    const page = await admin.text('/node/add/book');
    expectAll(page, ['As on the spine.', 'On the back.', 'data-our-link="yes"', '<div data-our-builder>']);
    expect(page).toMatch(/name="isbn"[^]*name="code"[^]*name="donor"[^]*name="body"/);
    expect(page).not.toMatch(/name="(?:pin|remark|shelf)"/);
    const sent = {
      title: 'Typed',
      body: 'Text',
      pages: '12',
      price: '1.5',
      lent: '1',
      printed: '2001-02-03T04:05',
      genre: 'crime',
      genres: ['crime', '1984'],
      'tags.0': 'first',
      'tags.1': 'second',
      homepage: 'Us|https://example.com/',
      'contacts.0': 'a@b.example',
      status: '1',
      path: '/typed',
      op: 'save',
    };
    expect(await admin.submit('/node/add/book', { ...sent, gift_note: 'Typed' })).toMatchObject({
      status: 422,
      text: expect.stringContaining('That is the title.'),
    });

    expect((await admin.submit('/node/add/book', { ...sent, gift_note: 'For you' })).headers.get('location')).toBe(
      '/typed',
    );
    expect(logs).toContain('gift note For you');
    expect(await storage('node').loadByProperties({ title: 'Typed' })).toMatchObject([
      {
        body: 'Text',
        pages: 12,
        price: '1.5',
        lent: true,
        printed: expect.stringMatching(/^2001-02-03T04:05:00/),
        genre: 'crime',
        genres: expect.arrayContaining(['crime', '1984']),
        tags: ['first', 'second'],
        homepage: { text: 'Us', href: 'https://example.com/' },
        contacts: [{ name: 'a', host: 'b.example' }],
        status: true,
      },
    ]);
  });

  it('have every element, and a template of their own', async () => {
    const visitor = visit();
    const page = await visitor.text('/library/survey');
    expect(page).toMatch(/<p>Tell us<\/p><div data-placed>[^]*name="name"/);
    expectAll(page, ['<em>No wrong answers</em>', 'data-hidden="true">Story</label>', 'Yours.', 'Ballads', '>Back<']);
    const sent = {
      name: 'Ada',
      story: 'Once',
      word: 'pw',
      mail: 'a@example.com',
      age: '36',
      when: '2001-02-03T04:05',
      member: '1',
      likes: ['a', 'b'],
      best: 'a',
      worst: 'b',
      branch: 'Other',
    };
    for (const wrong of [{ name: '' }, { name: 'Ada Augusta King' }, { age: '121' }, { best: 'c' }])
      expect((await visitor.submit('/library/survey', { ...sent, ...wrong })).status).toBe(422);
    expect((await visitor.submit('/library/survey', { ...sent, story: 'http' })).text).toContain(
      '>http</textarea><b data-error>No links, please.</b>',
    );

    const { headers } = await visitor.submit('/library/survey', sent);
    expect(await get('state').get('library.survey')).toMatchObject({
      ...sent,
      age: 36,
      member: true,
      origin: 'web',
      branch: 'Main',
      button: 'send',
    });
    expect(await visitor.text(headers.get('location')!)).toContain('<p data-message="status">Thank you.</p>');

    expect(await visitor.text('/library/close')).toContain('Readers go home.');
    await visitor.submit('/library/close');
    expect(await get('state').get('library.closed')).toBe(true);
  });

  it('log someone in and out', async () => {
    await save('user', { name: 'Grace', pass: 'a long password' });
    const grace = visit();
    expect(await grace.text('/user/login')).toContain('Card holder');
    await grace.submit('/user/login', { name: 'Grace', pass: 'a long password' });
    const { guarded } = (await grace.json('/workshop/act/links')) as { guarded: string };
    expect([await grace.status(guarded), await grace.status('/workshop/guarded')]).toEqual([200, 403]);

    await grace.request(/\/user\/logout[^ "]*/.exec(await grace.text('/library'))![0]);
    expect(await grace.status('/workshop/logged-in')).toBe(403);
    for (const line of ['Grace came', 'Grace left']) expect(logs).toContain(line);
  });
});

describe('pages', () => {
  it("have the modules' and the site's templates, helpers and texts", async () => {
    const { text, headers } = await visit().request('/library?letter=A');
    expect(headers.get('x-library-page')).toBe('signed');
    expectAll(text, [
      '<html lang="en" dir="ltr" data-wide="false">',
      '<a data-front href="/">',
      '<p>Hello &lt;Ada&gt;; 3 books; /workshop/echo/4; <b>bold</b></p>',
      "<p>The site's note: null</p>",
      'Aspen',
      'rel="next"',
      '<div data-our-renderer>',
      '1901',
      'Our survey',
      '<p>Open daily</p>',
    ]);
    expect(text).not.toMatch(/Alder|Birch/);
    expectAll(await visit().text('/de/library'), [
      'lang="de"',
      'Grüß dich, &lt;Ada&gt;; 3 Bücher; /de/workshop/echo/4',
      'Heute Ruhetag; Buchen; Ein Buch',
    ]);
  });

  it('link the style sheets, and serve assets', async () => {
    const urls = (await visit().text('/library')).matchAll(/rel="stylesheet" href="([^"]*)"/g);
    const sheets = await Promise.all([...urls].map(([, url]) => visit().text(url!)));
    expectAll(sheets.join(''), ['.library-rule', '.site-rule']);
    expect(await visit().text('/assets/library/logo.svg')).toContain('Library logo');
  });

  it('place blocks where their conditions hold', async () => {
    const page = await visit().text('/library?weather=rain');
    expect(page).toMatch(
      /<aside>[^]*Wipe your feet[^]*<section data-block="library_forecast Outlook">rain in Leeds, they say<[^]*<\/aside>/,
    );
    expect(page).not.toContain('Switched off.');
    expect(await visit().text('/library?weather=sun')).not.toContain('Leeds');
    expect(await visit().text('/workshop/titled')).not.toContain('Wipe your feet.');
  });
});

describe('background work', () => {
  it('sends mail through the own mailer, hook and transport', async () => {
    await inSite(() => get('mailer').send({ to: 'ada@example.com', subject: 'Due', text: 'Soon' }));
    await inSite(() => get('queue.runner').run('mail'));
    expect(get<Outbox>('mail.transport').sent).toMatchObject([
      {
        envelope: { to: ['ada@example.com', 'archive@library.example'] },
        mime: expect.stringContaining('Subject: [Library] Due'),
      },
    ]);
  });

  it('works on a queue at cron', async () => {
    const queue = get('queue').get('ledger');
    await queue.createItem({ text: 'queued' });
    await queue.createItem({ text: 'hopeless', fails: true });
    await inSite(() => get('cron').run());
    expect(logs).toContain('cron ran');
    expect(await get<Ledger>('ledger').entries()).toContain('queued');
    expect(await queue.listFailed()).toMatchObject([
      { error: expect.stringContaining('hopeless failed at attempt 3') },
    ]);
  });

  it('runs a batch', async () => {
    const id = await get('batch').create('Two', [{ id: 'ledger_entries', data: ['a', 'b'] }]);
    expect(await inSite(() => get('batch').run(id))).toMatchObject({
      status: 'finished',
      message: '2 added',
      results: { last: 'altered batch b' },
    });
  });

  it('has the altered definition of a command', () => {
    expect(get('plugin.manager.command').getDefinition('ledger:add').description).toBe('Add an entry to our ledger');
  });
});

describe('config', () => {
  const set = (key: string, value: unknown, deleteContent = false) =>
    new Deployment(site()).set('library.settings', key, value, { deleteContent });

  it.each([
    ['days', 'many'],
    ['days', 0],
    ['days', 61],
    ['size', 'vast'],
    ['rooms', [{}]],
    ['colour', 'red'],
  ])('is held to its schema: %s cannot be %j', async (key, value) => {
    await expect(set(key, value)).rejects.toThrow(key);
  });

  it('is guarded by configImportValidate', async () => {
    await expect(set('days', 13)).rejects.toThrow('Thirteen is unlucky.');
    await expect(set('days', 1)).rejects.toMatchObject({ deletes: ['the long loans'] });
    await set('days', 1, true);
    expect(logs).toContain('long loans removed');
  });

  it('is exported in its order, and without what site.yml overrides', async () => {
    expect(get('config.factory').get('library.settings').get('motto')).toBe(' Read on ');
    const { directory } = await new Deployment(site()).export(join(root, 'exported'));
    expect(readFileSync(join(directory, 'library.settings.yml'), 'utf8')).toContain('motto: Stored');
    expect(readFileSync(join(directory, 'library.branch.north.yml'), 'utf8')).toMatch(/tuesday[^]*monday/);
    expect(new Deployment(site()).schemaOf('library.settings')).toMatchObject({
      required: ['days'],
      properties: { motto: { description: 'Shown above the door.' } },
    });
  });
});

describe('site.yml', () => {
  it('names the database and the address, and shows errors', async () => {
    expect(existsSync(join(root, 'var/programs.sqlite'))).toBe(true);
    expect(get('url_generator').generate('library.shelf', {}, { absolute: true })).toBe(
      'https://library.example/library',
    );
    expect(await visit().text('/workshop/act/fail')).toContain('The saw has jammed.');
    expect(site().settings.server).toMatchObject({ host: 'localhost', port: 0, header_timeout: 3, request_timeout: 4 });
  });

  it('sets headers and limits', async () => {
    const { headers } = await visit().request('/library');
    expect([headers.get('x-library'), headers.get('referrer-policy')]).toEqual(['open', null]);
    const put = async (body: string, type = 'application/json') =>
      (await visit().request('/workshop/put?_format=json', { method: 'PUT', body, headers: { 'content-type': type } }))
        .status;
    expect(await put(JSON.stringify('x'.repeat(50_000)))).toBe(413);
    expect(await put('['.repeat(9) + ']'.repeat(9))).toBe(400);
    expect(await put('a=1&'.repeat(101), 'application/x-www-form-urlencoded')).toBe(413);
    expect(await visit().status('https://north.library.example/library')).toBe(200);
    expect(await visit().status('https://other.example/library')).toBe(400);
  });
});

it('installs and uninstalls a module, whose entityAccess hook counts meanwhile', async () => {
  const { id } = await addBook({ title: 'Members only' });
  const find = () => inSite(() => storage('node').getQuery().condition('title', 'Members only').execute());

  await site().modules.enable(['annex']);
  await save('crate', { name: 'Apples' });
  expect(await visit().json('/annex')).toEqual({ annex: true });
  expect([await visit().status(`/node/${id}`), await find()]).toEqual([403, []]);

  await site().modules.uninstall(['annex']);
  expect([await visit().status(`/node/${id}`), await find()]).toEqual([200, [id]]);
  for (const line of ['installed annex', 'uninstalling annex', 'uninstall annex', 'purged crate'])
    expect(logs).toContain(line);
});

it("gives a theme's copy of each released template its variables", async () => {
  await site().modules.enable(['skin']);
  const admin = await visitAs('themer', 'administrator');
  const user = await save('user', { name: 'Byron' });
  await get('user.tokens').create('api', user.id, { label: 'Laptop' });
  const article = await save('node', { type: 'article', title: 'Themed', body: 'Its *text*', uid: user });
  const currency = await save('currency', { code: 'CHF', name: 'Franc' });
  const variation = await save('product_variation', { title: 'Small', price: '7.5', currency });
  const product = await save('product', { title: 'Vase', variations: [variation] });
  const batch = await get('batch').create('Themed', [{ id: 'ledger_entries', data: ['x', 'y'] }]);
  await inSite(() => get('batch').run(batch, { seconds: 0 }));
  await get('queue').get('ledger').createItem({ text: 'unthemed', fails: true });
  await inSite(() => get('queue.runner').run('ledger'));
  const expected = {
    '/library': {
      page: '<h1>Shelf</h1>',
      block: '<p>Wipe your feet.</p>',
      'block--menu': 'Closed link',
      menu: 'Closed link',
      table: '<div>Aspen</div>',
      pager: 'rel="next"',
      filters: 'name="letter"',
      facts: '<dd>1901</dd>',
      'link-list': '<a href="/library/survey">Our survey</a>',
    },
    '/library/survey': {
      form: 'value="library_survey"',
      'form-element': '<input type="text" name="name"',
      'form-notes': 'Yours.',
      'form-hidden': 'name="origin" value="web"',
      'form-fieldset': '<legend>Tastes</legend>',
      'form-checkboxes': 'name="likes" value="a"',
      'form-radios': 'name="best" value="b"',
      'form-submit': 'name="op" value="send"',
      'form-link': '<a href="/library"',
    },
    '/node': { 'node-list': 'Themed', 'node--teaser': `<a href="/node/${article.id}">Themed</a>` },
    [`/node/${article.id}`]: { node: '<em>text</em>', 'node-byline': 'Byron', entity: '<em>text</em>' },
    [`/user/${user.id}`]: { user: '<time datetime="2' },
    [`/user/${user.id}/tokens`]: { 'user-tokens': 'Laptop' },
    [product.toUrl().toString(get('url_generator'))]: { product: '7.50 CHF' },
    [`/batch/${batch}`]: { 'batch-progress': '50% 1 added' },
    '/admin/modules': { 'admin-modules': 'Our own link field' },
    '/admin/people/permissions': { 'admin-permissions': 'Use the lathe' },
    '/admin/queues': { 'admin-queues': 'unthemed failed' },
    '/nowhere': { error: '<p>' },
  };
  for (const [path, templates] of Object.entries(expected)) {
    const page = await admin.text(path);
    for (const [name, text] of Object.entries(templates))
      expect.soft(page.match(new RegExp(`<!--${name}-->[^]*?<!--/${name}-->`, 'g'))?.join(''), name).toContain(text);
  }
});
