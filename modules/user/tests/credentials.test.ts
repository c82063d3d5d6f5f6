import { scryptSync } from 'node:crypto';
import type { TestSite } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const settings = { base_url: 'http://localhost' };

describe('a one-time link that is sent', () => {
  it.each([
    [
      'is absolute',
      async (site: TestSite) =>
        site.container.get('user.login_links').create((await site.storage('user').load(1))!, { absolute: true }),
    ],
    [
      'has a token without a label',
      async (site: TestSite) => `/user/reset/${await site.container.get('user.tokens').create('login', 1)}`,
    ],
  ])('outlasts a mail filter, and is spent by its button, if it %s', async (_, createLink) => {
    const site = await testSite({ modules: ['user', 'page_cache'], settings });
    await site.addUser('<ada>');
    const link = await createLink(site);
    const filter = site.visitor();

    await filter.send(link, { method: 'HEAD' });
    const { status, text, headers } = await filter.get(link);
    const foreign = await filter.send(link, {
      method: 'POST',
      body: new URLSearchParams(),
      headers: { origin: 'https://example.com' },
    });

    expect([status, foreign.status, filter.cookies.size]).toEqual([200, 403, 0]);
    expect(text).toContain('logs you in as <ada>');
    expect([headers.get('cache-control'), headers.get('referrer-policy')]).toEqual(['no-store', 'strict-origin']);
    const owner = await site.logIn('bob');
    expect((await owner.submit(link)).path).toBe('/user/1/edit');
    expect((await filter.get(link)).status).toBe(403);
  });

  it('leads to a new link once it is spent, and to a login that does not return to it', async () => {
    const site = await testSite({ modules: ['user', 'mail'], settings });
    const link = await site.container.get('user.login_links').create(await site.addUser('ada'));
    await site.visitor().get(link);

    const { status, html } = await site.visitor().get(link);

    expect(status).toBe(403);
    expect(html).toContain('<a href="/user/password">Ask for a new login link</a>');
    expect(html).toContain('<a class="button" href="/user/login">');
    expect(html).not.toContain('destination=');
  });

  it('logs in only one of those who press the button at once', async () => {
    const site = await testSite({ modules: ['user'] });
    const link = await site.container.get('user.login_links').create(await site.addUser('ada'), { confirm: true });
    const press = async () => (await site.fetch(link, { method: 'POST', body: new URLSearchParams() })).status;

    expect((await Promise.all([press(), press(), press()])).toSorted((a, b) => a - b)).toEqual([303, 403, 403]);
  });
});

it('says that administering accounts gives their access, and logs each way of taking it', async () => {
  const site = await testSite({ modules: ['admin'] });
  await site.addRole('clerk', ['administer users']);
  await site.addUser('editor');
  const clerk = await site.logIn('clerk', ['clerk']);

  const { text } = await clerk.submit('/user/1/tokens', { op: 'create' });
  await clerk.submit('/user/1/edit', { pass: 'a new password', mail: 'clerk@example.com' });

  const [token] = await site.container.get('user.tokens').list('api', 1);
  expect(
    site.logs
      .filter(({ level }) => level === 'notice')
      .map(({ message }) => message)
      .slice(-3),
  ).toEqual([
    `clerk has created the API token ${token!.id} for editor.`,
    'clerk has changed the password of editor.',
    'clerk has changed the e-mail address of editor.',
  ]);
  expect(JSON.stringify(site.logs)).not.toContain(/[\da-f]{64}/.exec(text)![0]);
  const root = await site.logIn('root', ['administrator']);
  expect((await root.get('/admin/people/permissions')).text).toContain('creating API tokens for them');
});

describe('a hash of another cost', () => {
  // Shorter than a new password may be.
  const pass = 'short';

  async function setUp(N: number, p: number, own = {}) {
    const site = await testSite({ modules: ['user'], inlineModules: own });
    const ada = await site.logIn('ada');
    const old = `scrypt$${N}$8$${p}$salt$${scryptSync(pass, 'salt', 32, { N, p, maxmem: 2 ** 27 }).toString('base64url')}`;
    const data = JSON.stringify({ name: 'ada', status: true, pass: old });
    await site.container.get('database').query('update entity set data = ?', [data]);
    const logIn = async (given: string) =>
      (await site.visitor().submit('/user/login', { name: 'ada', pass: given })).path;
    return { site, ada, old, logIn, stored: async () => (await site.storage('user').load(1))!.pass };
  }

  it('is replaced at a login if it is lower, which ends no session', async () => {
    const { ada, old, logIn, stored } = await setUp(1024, 1);

    expect([await logIn('wrong'), await stored()]).toEqual(['/user/login', old]);
    expect(await Promise.all([logIn(pass), logIn(pass)])).toEqual(['/', '/']);
    const renewed = await stored();

    expect(renewed).toMatch(/^scrypt\$16384\$8\$5\$/);
    expect([await logIn(pass), await stored(), (await ada.get('/user')).status]).toEqual(['/', renewed, 200]);
  });

  it('stays if it is higher', async () => {
    const { old, logIn, stored } = await setUp(32_768, 3);
    expect([await logIn(pass), await stored()]).toEqual(['/', old]);
  });

  it('still logs in when the account cannot be saved', async () => {
    const strict = { 'src/strict.module.js': "export function entityUpdate() { throw new Error('Frozen'); }" };
    const { old, logIn, stored } = await setUp(1024, 1, { strict });
    expect([await logIn(pass), await stored()]).toEqual(['/', old]);
  });

  it('does not get in the way of the form that asks for the present password', async () => {
    const { site, ada } = await setUp(1024, 1);
    await site.container.get('database').query("update user_token set label = ''");

    await ada.submit('/user/1/edit', { mail: 'ada@example.com', current_pass: pass });

    expect((await site.storage('user').load(1))!.mail).toBe('ada@example.com');
  });
});
