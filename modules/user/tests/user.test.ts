import { siteFolder, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const pass = 'correct horse';
const own = {
  probe: {
    info: 'dependencies: [user]',
    routing: `probe.me: { path: /me, methods: [GET, POST, DELETE], defaults: { _controller: './src/Probe.js::me' }, requirements: { _access: 'TRUE' } }
probe.link: { path: '/act/{what}', defaults: { _controller: './src/Probe.js::me' }, requirements: { _csrf_token: 'TRUE' } }`,
    'src/Probe.js': `import { Mortise, Url } from '@mortise/core';
      export class Probe {
        async me() {
          await new Promise((resolve) => setTimeout(resolve, Math.random() * 5));
          return { name: Mortise.currentUser().getAccountName(), link: Url.fromRoute('probe.link', { what: 'é 1' }) };
        }
      }`,
  },
};

describe('logging in', () => {
  it('takes the right password, sets a guarded cookie, and stores no secret', async () => {
    const site = await testSite({ inlineModules: own });
    await site.addUser('Ada', { pass, mail: 'ada@example.com' });
    const visitor = site.visitor();
    visitor.cookies.set('mortise_session', 'planted');

    expect(await visitor.submit('/user/login', { name: 'Ada', pass: 'wrong' })).toMatchObject({
      status: 422,
      text: expect.stringContaining('is wrong'),
    });
    const response = await visitor.send('/user/login?destination=//example.com', {
      method: 'POST',
      body: new URLSearchParams({ name: 'ADA@example.com', pass }),
    });

    expect(response.headers.get('location')).toBe('/');
    expect(response.headers.get('set-cookie')).toMatch(/^mortise_session=[\da-f]{64}; .*HttpOnly; SameSite=Lax/);
    const me = await visitor.get('/me');
    expect([JSON.parse(me.html).name, me.headers.get('cache-control')]).toEqual(['Ada', 'private, no-cache']);
    const stored = JSON.stringify(
      await Promise.all(
        ['entity', 'entity_index', 'user_token'].map(
          async (table) => (await site.container.get('database').query(`select * from ${table}`)).rows,
        ),
      ),
    );
    expect(stored).toContain('scrypt$');
    for (const secret of [pass, visitor.cookies.get('mortise_session')!]) expect(stored).not.toContain(secret);
  });

  it('stops guessing, also when the guesses come at once', async () => {
    const site = await testSite({ modules: ['user'], config: { 'user.settings': { flood: { user_limit: 2 } } } });
    await site.addUser('ada', { pass });
    const attempt = async (password: string) =>
      (await site.visitor().submit('/user/login', { name: 'ada', pass: password })).status;

    const statuses = await Promise.all(['a', 'b', 'c', 'd', 'e', 'f'].map(attempt));

    expect(statuses.filter((status) => status !== 429).length).toBeLessThanOrEqual(2);
    expect(await attempt(pass)).toBe(429);
  });

  it('limits the guesses of one address at many names, and does not count its logins that work', async () => {
    const site = await testSite({ modules: ['user'], config: { 'user.settings': { flood: { ip_limit: 2 } } } });
    await site.addUser('ada', { pass });
    const attempt = async (name: string) =>
      (await site.fetch('/user/login', { method: 'POST', body: new URLSearchParams({ name, pass }) })).status;

    expect([await attempt('ada'), await attempt('ada'), await attempt('ada')]).toEqual([303, 303, 303]);
    const statuses = await Promise.all(['a', 'b', 'c', 'd', 'e', 'f'].map(attempt));

    expect(statuses.filter((status) => status !== 429).length).toBeLessThanOrEqual(2);
  });

  it('does not tell whose an e-mail address is', async () => {
    const site = await testSite({ modules: ['user'], config: { 'user.settings': { flood: { user_limit: 1 } } } });
    await site.addUser('ada', { pass, mail: 'ada@example.com' });
    await site.addUser('bob', { pass });
    const bob = site.visitor();
    await bob.submit('/user/login', { name: 'bob', pass });
    const attempt = async (name: string) => (await site.visitor().submit('/user/login', { name, pass: 'no' })).status;

    expect([await attempt('ada'), await attempt('ada'), await attempt('ada@example.com')]).toEqual([422, 429, 422]);
    const { text } = await bob.submit('/user/2/edit', { mail: 'ada@example.com' });
    expect([text.includes('present password is missing'), text.includes('already in use')]).toEqual([true, false]);
  });

  it('refuses a form sent from another site, a blocked account and one without a password', async () => {
    const site = await testSite({ modules: ['user'] });
    await site.addUser('ada', { pass });
    await site.addUser('bob', { pass, status: false });
    await site.addUser('eve');
    const post = async (name: string, headers = {}) =>
      (await site.fetch('/user/login', { method: 'POST', headers, body: new URLSearchParams({ name, pass }) })).status;

    expect([
      await post('ada', { origin: 'https://example.com' }),
      await post('bob'),
      await post('eve'),
      await post('ada'),
    ]).toEqual([403, 422, 422, 303]);
  });

  it('works once through a link, which replaces any session', async () => {
    const site = await testSite({ inlineModules: own });
    const visitor = await site.logIn('ada');
    const before = new Map(visitor.cookies);
    const link = await site.container.get('user.login_links').create(await site.addUser('bob'));

    await site.fetch(link, { method: 'HEAD' });
    expect((await visitor.get(link)).path).toBe('/user/2/edit');
    expect((await site.fetch(link)).status).toBe(403);
    const stale = await site.fetch('/me', { headers: { cookie: `mortise_session=${before.get('mortise_session')}` } });
    expect(await stale.json()).toMatchObject({ name: '' });
  });
});

describe('a session', () => {
  it('needs its token for every write, and for a guarded link', async () => {
    const site = await testSite({ inlineModules: own });
    const [ada, bob] = [await site.logIn('ada'), await site.logIn('bob')];
    const tokenOf = async (visitor: typeof ada) => (await visitor.get('/session/token')).html;
    const write = async (method: string, token?: string) =>
      (await ada.send('/me', { method, headers: token ? { 'x-csrf-token': token } : {} })).status;

    expect([
      await write('POST'),
      await write('DELETE'),
      await write('POST', await tokenOf(bob)),
      await write('DELETE', await tokenOf(ada)),
    ]).toEqual([403, 403, 403, 200]);
    const { link } = JSON.parse((await ada.get('/me')).html);
    const statuses = [
      await ada.get(link),
      await bob.get(link),
      await ada.get(link.replace('%201', '%202')),
      await ada.get('/act/x'),
      await site.visitor().get('/act/x'),
    ];
    expect(statuses.map(({ status }) => status)).toEqual([200, 403, 403, 403, 403]);
  });

  it('is each request’s own among many at once', async () => {
    const site = await testSite({ inlineModules: own });
    const visitors = [await site.logIn('ada'), site.visitor(), await site.logIn('bob')];

    const names = await Promise.all(
      Array.from({ length: 90 }, async (_, index) => JSON.parse((await visitors[index % 3]!.get('/me')).html).name),
    );

    expect(names).toEqual(Array.from({ length: 30 }, () => ['ada', '', 'bob']).flat());
  });

  it('ends on logout, on a block, and elsewhere on a new password, which needs the present one', async () => {
    const site = await testSite({ modules: ['block'], inlineModules: own });
    const user = await site.addUser('ada', { pass });
    const [here, there] = [site.visitor(), site.visitor()];
    for (const visitor of [here, there]) await visitor.submit('/user/login', { name: 'ada', pass });
    const names = () =>
      Promise.all([here, there].map(async (visitor) => JSON.parse((await visitor.get('/me')).html).name));

    expect((await here.submit('/user/1/edit', { pass: 'battery staple' })).status).toBe(422);
    expect((await here.submit('/user/1/edit', { pass: 'battery staple', current_pass: pass })).text).toContain(
      'has been updated',
    );
    expect(await names()).toEqual(['ada', '']);

    await there.submit('/user/login', { name: 'ada', pass: 'battery staple' });
    await here.get(/href="(\/user\/logout[^"]*)"/.exec((await here.get('/')).html)![1]!);
    expect(await names()).toEqual(['', 'ada']);

    await (await site.storage('user').load(user.id))!.set('status', false).save();
    expect(await names()).toEqual(['', '']);
  });
});

it('lets nobody give themselves a role, or see another’s address', async () => {
  const site = await testSite({ modules: ['user'] });
  await site.addRole('member', ['access user profiles']);
  const ada = await site.logIn('ada', ['member']);
  await site.addUser('bob', { mail: 'bob@example.com' });

  expect(Object.keys((await ada.get('/user/1/edit')).forms[0]!.values)).not.toContain('roles');
  await ada.submit('/user/1/edit', { roles: 'administrator', name: 'root', mail: 'ada@example.com' });

  expect((await site.storage('user').load(1))!.toJSON()).toMatchObject({
    name: 'ada',
    roles: ['member'],
    mail: 'ada@example.com',
  });
  expect(await ada.get('/user/2')).toMatchObject({ status: 200, html: expect.not.stringContaining('bob@') });
  expect((await ada.get('/user/2/edit')).status).toBe(403);
});

it("keeps an administrator's account from one who only manages accounts, and from its own mistakes", async () => {
  const site = await testSite({ modules: ['user'] });
  await site.addRole('manager', ['administer users']);
  const [root, manager] = [await site.logIn('root', ['administrator']), await site.logIn('manager', ['manager'])];
  await site.addUser('ada');

  const pages = ['/user/1/edit', '/user/1/tokens', '/user/1/delete', '/user/3/edit'].map((path) => manager.get(path));
  expect((await Promise.all(pages)).map(({ status }) => status)).toEqual([403, 403, 403, 200]);
  expect((await manager.submit('/user/3/edit', { pass: 'short' })).text).toContain('at least 8 characters');
  expect((await root.submit('/user/1/edit', { roles: [] })).text).toContain('cannot take away your own right');
  const copy = (await site.storage('user').load(1))!.set('roles', []);
  await expect(site.container.get('current_user').runAs(root.user, () => copy.save())).rejects.toThrow('own right');
});

it('manages accounts, roles, links and tokens from the command line', async () => {
  const site = siteFolder({
    inlineModules: own,
    files: { 'config/core.extension.yml': 'module: [probe]' },
    inheritPackages: true,
  });
  const first = await site.serve();
  const me = async (token: string) => {
    const response = await fetch(`${first.origin}/me`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
    });
    return response.ok ? ((await response.json()) as { name: string }).name : response.status;
  };

  const printed = await first.printed(/http:\S+\/user\/reset\/\w+\n/);
  expect((await fetch(printed, { redirect: 'manual' })).status).toBe(303);
  await site.ok('user:create', 'ada', '--mail', 'ada@example.com');
  expect((await site.run('user:create', 'ADA')).stderr).toContain('Username is already in use.');
  expect((await site.run('user:role:add', 'administrater', 'ada')).stderr).toContain('Did you mean "administrator"?');
  expect(await site.ok('user:role:add', 'administrator', 'ada')).toContain('now: administrator');
  expect(
    (await fetch((await site.ok('uli', '--name', 'ada')).trim(), { redirect: 'manual' })).headers.get('location'),
  ).toBe('/user/2/edit');

  const { id, token } = await site.json('user:token', 'ada');
  expect(await me(token)).toBe('ada');
  await site.ok('user:token', 'ada', '--revoke', id);
  expect(await me(token)).toBe(401);

  await first.stop();
  expect((await (await site.serve()).stop()).stdout).not.toContain('/user/reset/');
});
