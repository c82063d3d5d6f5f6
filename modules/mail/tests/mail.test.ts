import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { html } from '@mortise/core';
import { tempFolder, testSite } from '@mortise/testing/vitest';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, it, onTestFinished } from 'vitest';

async function fileSite() {
  const directory = tempFolder();
  const site = await testSite({ modules: ['mail'], config: { 'mail.settings': { directory } } });
  const sent = async () => (
    await site.runQueue('mail'),
    Promise.all(readdirSync(directory).map((name) => simpleParser(readFileSync(join(directory, name)))))
  );
  return { site, sent, mailer: site.container.get('mailer') };
}

it('writes a MIME message with its attachments to a file, and only after the commit', async () => {
  const { site, sent, mailer } = await fileSite();
  const bytes = Uint8Array.from([0, 255, 10, 13]);
  const message = {
    to: { name: 'Ada, Countess', address: 'ada@example.com' },
    subject: 'Grüße',
    text: 'Hi',
    html: html`<p>${'<Hi>'}</p>`,
    attachments: [{ filename: 'ü.png', content: bytes }],
  };

  await site.container
    .get('database')
    .transaction(async () => (await mailer.send(message), Promise.reject(new Error('Undone'))))
    .catch(() => {});
  await mailer.send(message);

  expect(await sent()).toMatchObject([
    {
      subject: 'Grüße',
      to: { value: [message.to] },
      html: '<p>&lt;Hi&gt;</p>',
      attachments: [{ filename: 'ü.png', contentType: 'image/png', content: Buffer.from(bytes) }],
    },
  ]);
});

it('lets no line break add a header or a recipient', async () => {
  const { sent, mailer } = await fileSite();
  const evil = 'x\r\nX-Evil: 1\n\nBody';
  const message = { to: 'ada@example.com', subject: evil, text: 'Hi' };

  await mailer.send({
    ...message,
    from: { name: evil, address: 'a@example.com' },
    headers: { 'X-Note': evil },
    attachments: [{ filename: evil, content: '', contentType: `text/plain; a=${evil}` }],
  });
  for (const to of ['ada@example.com\r\nBcc: eve@example.com', 'ada@example.com, eve@example.com'])
    await expect(mailer.send({ ...message, to })).rejects.toThrow('is not one e-mail address');
  await expect(mailer.send({ ...message, headers: { [evil]: '1' } })).rejects.toThrow('cannot be the name of a header');

  const [mail] = await sent();
  expect([
    mail.subject,
    mail.headers.has('x-evil'),
    mail.attachments[0].headers.has('x-evil'),
    mail.text.trim(),
  ]).toEqual(['x X-Evil: 1 Body', false, false, 'Hi']);
});

it('resets a password through a real SMTP server, which is busy at first', async () => {
  const received: { to: string[]; text: string }[] = [];
  let isBusy = true;
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ password }, _, done) => done(password === 'p@ss' ? null : new Error('Wrong'), { user: 'site' }),
    onMailFrom: (_, __, done) => done(isBusy ? Object.assign(new Error('Busy'), { responseCode: 451 }) : null),
    onData: (stream, { envelope }, done) =>
      void simpleParser(stream).then(({ text }) =>
        done(void received.push({ to: envelope.rcptTo.map(({ address }) => address), text })),
      ),
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  const own = {
    eager: {
      'src/eager.module.js':
        "export const queueInfoAlter = (workers) => void (workers.get('mail').backoff = 0, workers.get('mail').maxAttempts = 1);",
    },
  };
  const site = await testSite({
    modules: ['mail', 'user'],
    inlineModules: own,
    config: { 'mail.settings': { smtp_url: `smtp://site:p%40ss@127.0.0.1:${server.server.address().port}` } },
  });
  await site.addUser('ada', { mail: 'ada@example.com', pass: 'forgotten one' });
  const visitor = site.visitor();

  const answers = [
    await visitor.submit('/user/password', { name: 'nobody' }),
    await visitor.submit('/user/password', { name: 'ada@example.com' }),
  ];
  expect(answers[0]!.text).toBe(answers[1]!.text);
  expect(await site.runQueue('mail')).toMatchObject({ processed: 0, failed: 1 });
  isBusy = false;
  await site.container.get('queue').get('mail').retryFailed();
  await site.runQueue('mail');

  expect(received).toMatchObject([{ to: ['ada@example.com'] }]);
  await visitor.submit(await visitor.submit(/http:\S+/.exec(received[0]!.text)![0]), { pass: 'a new password' });
  expect((await site.visitor().submit('/user/login', { name: 'ada', pass: 'a new password' })).path).toBe('/');
});
