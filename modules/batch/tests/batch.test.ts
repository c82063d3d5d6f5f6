import { PassThrough } from 'node:stream';
import { siteFolder, testSite } from '@mortise/testing/vitest';
import { expect, it, onTestFinished, vi } from 'vitest';
import { showProgress } from '../src/index.ts';

const own = {
  probe: {
    info: 'dependencies: [batch]',
    'src/Plugin/BatchStep/Count.js': `import { Mortise } from '@mortise/core';
      export class Count {
        static definition = { id: 'count' };
        async process({ to }, context) {
          const state = Mortise.service('state');
          const number = (context.sandbox.number = (context.sandbox.number ?? 0) + 1);
          await state.set('counted', [...(await state.get('counted', [])), number]);
          if (String(number) === process.env.DIE_AT) process.kill(process.pid, 'SIGKILL');
          if (number === (await state.get('fail_at'))) throw new Error('Not <' + number + '>');
          context.results.sum = (context.results.sum ?? 0) + number;
          context.finished = number / to;
          context.message = 'At ' + number;
        }
      }`,
  },
};
const steps = [
  { id: 'count', data: { to: 4 } },
  { id: 'count', data: { to: 1 } },
];

it('resumes after its process was killed, doing each part exactly once', async () => {
  const site = siteFolder({
    inlineModules: own,
    files: {
      'config/core.extension.yml': 'module: [probe]',
      'start.mjs': `export default async ({ container }) => { process.env.DIE_AT = '3'; await container.get('batch').run(await container.get('batch').create('Counting', ${JSON.stringify(steps)})); };`,
      'read.mjs': "export default ({ container }) => container.get('state').get('counted');",
    },
    inheritPackages: true,
  });

  expect((await site.run('script', 'start.mjs')).status).toBeNull();
  const [batch] = await site.json('batch:list');
  expect(batch).toMatchObject({ status: 'unfinished', percent: 25, message: 'At 2' });

  expect(await site.json('batch:run', batch.id)).toEqual({ sum: 11 });
  expect(JSON.parse(await site.ok('script', 'read.mjs'))).toEqual([1, 2, 3, 4, 1]);
});

it('does each part once when two run it at the same time, and draws a bar', async () => {
  const site = await testSite({ inlineModules: own });
  const batches = site.container.get('batch');
  const id = await batches.create('Counting', steps);
  const terminal = Object.assign(new PassThrough(), { isTTY: true });

  await site.run(() =>
    Promise.all([batches.run(id, { onProgress: showProgress(terminal as never) }), batches.run(id)]),
  );

  expect(await site.container.get('state').get('counted')).toEqual([1, 2, 3, 4, 1]);
  expect(String(terminal.read())).toMatch(/\[#+\.+\] +\d+% At \d/);
});

it('logs a line at most every five seconds where there is no terminal, and leaves the result to the command', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const log = new PassThrough();
  const show = showProgress(log as never);

  for (const [wait, progress] of [
    [4000, 0.1],
    [2000, 0.25],
    [4000, 0.4],
    [2000, 0.5],
    [6000, 1],
  ] as const) {
    vi.advanceTimersByTime(wait);
    show({ progress, message: 'Counting', status: progress < 1 ? 'unfinished' : 'finished' } as never);
  }

  expect(String(log.read())).toBe(
    '[######..................]  25% Counting\n[############............]  50% Counting\n',
  );
});

it('shows its owner a progress page, with its error and a way to resume', async () => {
  const site = await testSite({ inlineModules: own });
  const [ada, bob] = [await site.logIn('ada'), await site.logIn('bob')];
  const [batches, state] = [site.container.get('batch'), site.container.get('state')];
  const id = await site.container.get('current_user').runAs(ada.user, () => batches.create('Counting', steps));
  const path = `/batch/${id}`;
  expect([(await ada.get(path)).headers.get('refresh'), (await bob.get(path)).status]).toEqual(['2', 404]);

  await state.set('fail_at', 3);
  await expect(site.run(() => batches.run(id))).rejects.toThrow('Not <3>');
  expect((await ada.get(path)).html).toMatch(/value="25".*Not &lt;3&gt;/s);

  await state.delete('fail_at');
  await ada.submit(path);
  await site.runQueue('batch');
  expect(await ada.get(path)).toMatchObject({ text: expect.stringContaining('Finished') });
  expect(await state.get('counted')).toEqual([1, 2, 3, 4, 1]);
});
