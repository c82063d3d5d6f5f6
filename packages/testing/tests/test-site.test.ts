import { existsSync } from 'node:fs';
import { createTestSite, failureOf, openRoute } from '@mortise/testing';
import { databases, serverUrl, testSite } from '@mortise/testing/vitest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const weather = {
  services: `services:
  weather.api: { class: ./src/Api.js, public: false, calls: [[connect, []]] }
  weather.page: { class: ./src/Page.js, arguments: ['@weather.api', '@datetime.time'] }`,
  routing: openRoute('weather.page', '/weather', 'weather.page::show'),
  'src/Api.js': "export class Api { connect() {} today() { return 'rain'; } }",
  'src/Page.js': `export class Page {
    constructor(api, time) { this.api = api; this.time = time; }
    show() { return { today: this.api.today(), asked: this.time.getRequestTime() }; }
  }`,
};
const ask = async (site) => (await site.fetch('/weather')).json();
const DAY = 86_400;

describe('inline modules', () => {
  it('are enabled, and deleted with the site', async () => {
    const site = await createTestSite({ inlineModules: { weather } });
    expect([(await ask(site)).today, existsSync(site.inlineFolder!)]).toEqual(['rain', true]);

    await site.close();

    expect(existsSync(site.inlineFolder!)).toBe(false);
  });

  it('can be left for the test to enable', async () => {
    const site = await testSite({ inlineModules: { weather }, enableInline: false });
    expect((await site.fetch('/weather')).status).toBe(404);

    await site.modules.enable(['weather']);

    expect((await ask(site)).today).toBe('rain');
  });
});

describe('a replaced service', () => {
  it('is what other services get, also after a rebuild', async () => {
    const site = await testSite({ inlineModules: { weather }, services: { 'weather.api': { today: () => 'sun' } } });
    expect((await ask(site)).today).toBe('sun');

    await site.rebuild();

    expect((await ask(site)).today).toBe('sun');
  });

  it('takes the place of a decorated service, decorator and all', async () => {
    const cloudy = {
      info: 'dependencies: [weather]',
      services: 'services: { cloudy.api: { class: ./src/Cloudy.js, decorates: weather.api } }',
      'src/Cloudy.js': "export class Cloudy { today() { return 'cloud'; } }",
    };
    const services = { 'weather.api': { today: () => 'sun' } };

    expect((await ask(await testSite({ inlineModules: { weather, cloudy }, services }))).today).toBe('sun');
  });

  it('has to exist', async () => {
    const failure = await failureOf(testSite({ services: { 'wether.api': {} } }));

    expect(failure.message).toContain('There is no service "wether.api" to replace');
  });
});

describe('the clock', () => {
  it('moves the time of one site, in and outside requests, also after a rebuild', async () => {
    const [site, other] = [
      await testSite({ inlineModules: { weather } }),
      await testSite({ inlineModules: { weather } }),
    ];
    const daysAhead = (time: number) => Math.abs(Math.round((time - Date.now() / 1000) / DAY));

    site.advanceClock(DAY);
    site.advanceClock(2 * DAY);
    const time = site.container.get('datetime.time');
    const times = [time.getCurrentTime(), time.getRequestTime(), (await ask(site)).asked];
    await site.rebuild();

    expect([...times, (await ask(site)).asked, (await ask(other)).asked].map(daysAhead)).toEqual([3, 3, 3, 3, 0]);
    expect(() => site.advanceClock(-1)).toThrow('0 or more');
  });

  it.each(databases)('ends what expires, and brings queue items due, on $name', async ({ createUrl }) => {
    const site = await testSite({ settings: { database: await createUrl() } });
    const [lock, queue] = [site.container.get('lock'), site.container.get('queue').get('later')];
    await lock.acquire('job', DAY);
    await queue.createItem('item', { delay: DAY });
    const state = async () => [Boolean(await lock.acquire('job', 1)), (await queue.claimItem())?.data];

    site.advanceClock(DAY / 2);
    expect(await state()).toEqual([false, undefined]);
    site.advanceClock(DAY / 2 + 1);
    expect(await state()).toEqual([true, 'item']);
  });
});

describe('the database', () => {
  it.each(['postgres', 'mysql'] as const)('can be on %s, and is dropped with the site', async (database) => {
    const server = serverUrl(`MORTISE_TEST_${database.toUpperCase()}`);
    const [site, witness] = [await testSite({ database }), await testSite({ database })];
    const name = /mortise_test_\w+/.exec(site.settings.database.slice(server.length))![0];
    const db = witness.container.get('database');
    const count = async () =>
      (await db.query('select 1 from information_schema.schemata where schema_name = ?', [name])).rows.length;
    expect([db.system, await count()]).toEqual([database, 1]);

    await site.close();

    expect(await count()).toBe(0);
  });

  it('says which variable to set', async () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('MORTISE_TEST_POSTGRES', '').stubEnv('MORTISE_TEST_SYSTEM', 'postgres');
    await expect(createTestSite()).rejects.toThrow('Set MORTISE_TEST_POSTGRES to a URL');
    vi.stubEnv('MORTISE_TEST_SYSTEM', 'oracle');
    await expect(createTestSite()).rejects.toThrow('"oracle" is not a database system');
  });
});

describe('with bundled modules', () => {
  it('logs a visitor in with the permissions of a role', async () => {
    const site = await testSite({ modules: ['admin', 'node'] });
    await site.addRole('boss', ['administer users']);
    const [ada, bob] = [await site.logIn('ada', ['boss']), await site.logIn('bob')];
    await site.addNode('Hello');

    expect([(await ada.get('/admin/people')).status, (await bob.get('/admin/people')).status]).toEqual([200, 403]);
    expect([ada.user.name, (await site.visitor().get('/node/1')).text]).toEqual([
      'ada',
      expect.stringContaining('Hello'),
    ]);
    await expect(site.logIn('eve', [], { status: false })).rejects.toThrow('"eve" could not log in');
  });

  it('gives the mail that was sent', async () => {
    const site = await testSite({ modules: ['mail'], captureMail: true });
    const attachments = [{ filename: 'ü.png', content: Buffer.from([0, 255]) }];
    const message = { subject: 'Grüße', text: 'Grüße '.repeat(30).trim(), html: '<p>Hi</p>', attachments };

    await site.container.get('mailer').send({ ...message, to: 'ada@example.com', bcc: 'bob@example.com' });

    expect(await site.sentMail()).toMatchObject([{ ...message, to: ['ada@example.com', 'bob@example.com'] }]);
  });

  it('names the module or option that a helper lacks', async () => {
    const site = await testSite();

    await expect(site.logIn('ada')).rejects.toThrow('Add "user" to the test site\'s modules');
    await expect(site.addNode('Hello')).rejects.toThrow('Add "node"');
    await expect(site.sentMail()).rejects.toThrow('captureMail: true');
  });
});

it('failureOf rejects when nothing fails', async () => {
  await expect(failureOf(Promise.resolve())).rejects.toThrow('was fulfilled');
});
