import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { databases, testSite } from '@mortise/testing/vitest';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readSmtpUrl } from '../src/smtpUrl.ts';

const MIB = 2 ** 20;
const message = { to: 'ada@example.com', subject: 'Hello', text: 'Hi' };
const eager = {
  'src/eager.module.js':
    "export const queueInfoAlter = (workers) => void Object.assign(workers.get('mail'), { backoff: 0, maxAttempts: 3 });",
};

/** `replies` has the codes that a recipient, or AUTH, MAIL or DATA, gets in turn before it succeeds. */
async function setUp(replies: Record<string, number[]> = {}, url = 'smtp://HOST', database = 'sqlite::memory:') {
  const [received, passwords]: [{ to: string[]; mime: Buffer }[], string[]] = [[], []];
  const answer = (key: string) => {
    const responseCode = replies[key]?.shift();
    return responseCode ? Object.assign(new Error('Not now'), { responseCode }) : null;
  };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    authOptional: true,
    onAuth: ({ password }, _, done) => (passwords.push(password), done(answer('AUTH'), { user: 'site' })),
    onMailFrom: (_, __, done) => done(answer('MAIL')),
    onRcptTo: ({ address }, _, done) => done(answer(address.split('@')[0])),
    onData: (stream, { envelope }, done) =>
      void buffer(stream).then((mime) => {
        const error = answer('DATA');
        if (!error) received.push({ to: envelope.rcptTo.map(({ address }) => address.split('@')[0]), mime });
        return done(error);
      }),
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  const site = await testSite({
    modules: ['mail'],
    inlineModules: { eager },
    settings: { database },
    config: { 'mail.settings': { smtp_url: url.replace('HOST', `127.0.0.1:${server.server.address().port}`) } },
  });
  const [mailer, queue] = [site.container.get('mailer'), site.container.get('queue').get('mail')];
  const work = async () => {
    while ((await queue.numberOfItems()) > 0) await site.runQueue('mail');
  };
  return { site, mailer, queue, work, received, passwords };
}

it.each([
  { replies: { bob: [451] }, sent: [['ada'], ['bob']], refused: [], dead: [] },
  { replies: { bob: [550] }, sent: [['ada']], refused: ['bob'], dead: [] },
  { replies: { ada: [550], bob: [451] }, sent: [['bob']], refused: ['ada'], dead: [] },
  { replies: { ada: [550], bob: [550] }, sent: [], refused: ['ada', 'bob'], dead: [] },
  { replies: { ada: [451], bob: [451, 451] }, sent: [['ada'], ['bob']], refused: [], dead: [] },
  { replies: { bob: [451, 451, 451, 451] }, sent: [['ada']], refused: [], dead: [['bob@example.com']] },
  { replies: { DATA: [451] }, sent: [['ada', 'bob']], refused: [], dead: [] },
  { replies: { DATA: [554] }, sent: [], refused: ['ada', 'bob'], dead: [] },
  { replies: { MAIL: [552] }, sent: [], refused: ['ada', 'bob'], dead: [] },
  { replies: { AUTH: [535], MAIL: [530] }, sent: [['ada', 'bob']], refused: [], dead: [] },
])('retries only what may yet be delivered, after $replies', async ({ replies, ...expected }) => {
  const { site, mailer, queue, work, received } = await setUp(structuredClone(replies), 'smtp://site:pw@HOST');

  await mailer.send({ ...message, bcc: 'bob@example.com' });
  await work();

  expect({
    sent: received.map(({ to }) => to),
    refused: site.logs.flatMap((record) => /refused a message to (\w+)@example.com: 5/.exec(record.message)?.[1] ?? []),
    dead: (await queue.listFailed()).map(({ data }) => data.envelope.to),
  }).toEqual(expected);
});

describe("the SMTP server's password", () => {
  it.each(['sword/fish', 'sword#fish', 'sword?fish', '25/swordfish', '25?swordfish'])(
    'is never shown when %s is not escaped, and the message is kept',
    async (password) => {
      const { site, mailer, queue, work } = await setUp({}, `smtp://localhost:${password}@HOST`);

      await mailer.send(message);
      await work();

      const failed = await queue.listFailed();
      expect(failed).toMatchObject([{ error: expect.stringContaining('percent-encoded') }]);
      expect(inspect([site.logs, failed], { depth: 9 })).not.toMatch(/\bsword|fish\b/);
    },
  );

  it('arrives as it was before escaping', async () => {
    const { mailer, work, passwords } = await setUp({}, `smtp://site:${encodeURIComponent('a/b#c?d%:@')}@HOST`);
    await mailer.send(message);
    await work();
    expect(passwords).toEqual(['a/b#c?d%:@']);
  });

  it.each([
    ['smtp://u:p@mail.test', 'true'],
    ['smtp://u:p@127.0.0.1.mail.test', 'true'],
    ['smtp://u:p@localhost.mail.test?requireTLS=', 'true'],
    ['smtp://u:p@localhost?service=gmail', 'true'],
    ['smtp://u:p@mail.test?requireTLS=false', 'false'],
    ['smtp://u:p@mail.test?ignoreTLS=true', null],
    ['smtps://u:p@mail.test', null],
    ['smtp://mail.test', null],
    ['smtp://u:p@LOCALHOST', null],
    ['smtp://u:p@127.0.0.2', null],
    ['smtp://u:p@[::1]:25', null],
  ])('in %s sets requireTLS to %s', (url, expected) => {
    expect(readSmtpUrl(url).searchParams.get('requireTLS')).toBe(expected);
  });

  it('is not sent to a server without STARTTLS where that is required', async () => {
    const { mailer, queue, work, passwords } = await setUp({}, 'smtp://site:pw@HOST?requireTLS=true');

    await mailer.send(message);
    await work();

    expect(passwords).toEqual([]);
    expect(await queue.listFailed()).toMatchObject([{ error: expect.stringContaining('does not offer TLS') }]);
  });
});

it('sends an item that holds nothing but an envelope and base64', async () => {
  const { queue, work, received } = await setUp();
  const mime = 'Subject: Old\r\n\r\nHi\r\n';

  await queue.createItem({ envelope: { from: 'a@example.com', to: ['ada@example.com'] }, mime: btoa(mime) });
  await work();

  expect(received).toEqual([{ to: ['ada'], mime: Buffer.from(mime) }]);
});

it.each(databases)('sends an attachment of 9 MiB from $name', async ({ createUrl }) => {
  const { mailer, work, received } = await setUp({}, undefined, await createUrl());
  const content = randomBytes(9 * MIB);

  await mailer.send({ ...message, attachments: [{ filename: 'a.bin', content }] });
  await work();

  expect((await simpleParser(received[0]!.mime)).attachments[0].content.equals(content)).toBe(true);
});

it('names the limit for a message that MySQL would not take, and spares the transaction', async () => {
  const url = await databases.find(({ name }) => /mysql|maria/i.test(name))!.createUrl();
  const { site, mailer, queue } = await setUp({}, undefined, url);
  const database = site.container.get('database');
  const { rows } = await database.query<{ bytes: number }>('select @@max_allowed_packet as bytes');
  const attachments = [{ filename: 'a.bin', content: randomBytes(Number(rows[0]!.bytes) * 0.75) }];

  await database.transaction(async () => {
    await expect(mailer.send({ ...message, attachments })).rejects.toThrow(/the limit is [\d.]+ MiB/);
    await mailer.send(message);
  });

  expect(await queue.numberOfItems()).toBe(1);
});
