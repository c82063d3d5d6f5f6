// The programs of ed9cac2 that run as processes: its scripts, and its modules under the `mortise` command.
import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { siteFolder } from '../support/cli.ts';
import { useProgramsFolder } from './programs-site.ts';

const root = useProgramsFolder('ed9cac2');
const here = ['--site', root];

async function runScript(name: string): Promise<unknown> {
  return JSON.parse((await promisify(execFile)(process.execPath, [`scripts/${name}`], { cwd: root })).stdout);
}

it('passes check with no errors, and runs the check plugin', async () => {
  const { status, stdout } = await siteFolder().run(...here, 'check', '--json');
  const { problems }: { problems: { severity: string; code: string }[] } = JSON.parse(stdout);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(problems).toContainEqual(
    expect.objectContaining({ code: 'WORKSHOP_INVENTORY', message: '1 tool file, 1 tariff' }),
  );
  expect(readFileSync(join(root, 'var/types/site.d.ts'), 'utf8')).toContain('WorkshopTool');
  expect(status).toBe(0);
});

it('runs a script, and a command by its alias', async () => {
  const { ok, json } = siteFolder();
  expect(JSON.parse(await ok(...here, 'script', join(root, 'scripts/report.ts'), 'Scripted'))).toEqual({
    title: 'Scripted',
    refused: 'pages',
    days: 14,
  });
  expect(await json(...here, 'la', 'entry', '--prefix', 'an ')).toEqual({ added: 'an entry' });
});

it('runs a generator', async () => {
  const module = join(root, 'modules/link');
  onTestFinished(() => rmSync(join(module, 'link.tools.yml'), { force: true }));
  expect(await siteFolder().ok(...here, 'generate:bench', 'link', 'long_one', '--wood', 'oak')).toContain(
    'Mind the splinters.',
  );
  expect(readFileSync(join(module, 'benches/long_one.txt'), 'utf8')).toBe('link LongOne Long one oak\n');
  expect(readFileSync(join(module, 'link.tools.yml'), 'utf8')).toMatch(/long_one:\s+teeth: 0/);
});

it('embeds the site in another server', async () => {
  expect(await runScript('embed.mjs')).toEqual({ answer: { number: '3', word: 'none' }, worked: true });
});

it('makes a test site', async () => {
  expect(await runScript('test-site.mjs')).toEqual({ logged: 'Seen by Ada', status: 200, named: true, processed: 1 });
});

it('uses the lower packages on their own', async () => {
  expect(await runScript('lower-packages.mjs')).toEqual({
    container: 'kept',
    dispatcher: ['name', 'class'],
    routing: ['not-found', '/shelf/2?sort=up'],
    kernel: [{ id: '1' }, { id: '2' }],
    constraint: 'SQLITE_CONSTRAINT_PRIMARYKEY',
    database: [{ text: 'milk', done: 1 }],
    queue: [
      { processed: 1, requeued: 1 },
      { processed: 1, requeued: 1 },
    ],
  });
});

it('serves as site.yml says', async () => {
  const server = siteFolder().start(...here, 'serve');
  const port = Number(new URL(await server.printed(/http:\/\/\S+:\d+/)).port);
  await server.printed(/The workshop is open at https:\/\/library\.example/);
  const origin = `http://localhost:${port}`;
  const sendPart = (part: string) => {
    const socket = connect(port, 'localhost', () => socket.write(part));
    return text(socket);
  };
  const head = 'PUT /workshop/put?_format=json HTTP/1.1\r\nHost: library.example\r\n';
  const unfinished = [sendPart(head), sendPart(`${head}Content-Type: application/json\r\nContent-Length: 9\r\n\r\n[`)];

  expect(port).not.toBe(3000);
  expect((await fetch(`${origin}/pulse/live`)).status).toBe(200);
  expect((await fetch(`${origin}/library`, { headers: { 'x-long': 'x'.repeat(5000) } })).status).toBe(431);
  const proxied = await fetch(`${origin}/workshop/act/ip`, { headers: { 'x-forwarded-for': '192.0.2.7' } });
  expect(await proxied.json()).toMatchObject({ ip: '192.0.2.7' });
  for (const answer of await Promise.all(unfinished)) expect(answer).toMatch(/^HTTP\/1.1 408/);
  // A debug record, as text and not JSON, from more than one run.
  await expect.poll(() => server.output.stderr.match(/^[^{].*cron ran/gm)?.length).toBeGreaterThan(1);

  const slow = fetch(`${origin}/workshop/act/slow`).then(
    ({ ok }) => ok,
    () => false,
  );
  await server.printed(/A slow request has begun/);
  await server.stop();
  expect(await slow).toBe(false);
});
