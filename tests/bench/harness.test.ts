import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { compare } from '../../bench/lib/compare.mjs';

const lib = new URL('../../bench/lib', import.meta.url).href;
const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
let rows = 0;
afterAll(() => rmSync(folder, { recursive: true }));

function run(contenders: string, goals = '[]', rounds = 1) {
  const file = join(folder, `${rows++}.mjs`);
  writeFileSync(
    file,
    `import { loop } from '${lib}/in-process.mjs';
    import { command, startUp, underLoad } from '${lib}/programs.mjs';
    const taking = (...times) => () => ({ round: () => ({ operations: 2, seconds: times.shift(), cpuSeconds: 1 }) });
    const server = (body) => ['-e', 'let n = 0; http.createServer((_, out) => out.end(' + body + ')).listen(process.env.PORT, "127.0.0.1")'];
    const check = (text) => text === 'right';
    export const contenders = ${contenders};
    export const goals = ${goals};`,
  );
  return compare(file, { rounds, profile: undefined });
}

it('compares each round with that of the best peer, and leaves the warm-up out', async () => {
  const contenders = '{ a: taking(9, 9, 1, 2, 4), slow: taking(1, 1, 9, 9, 9), fast: taking(9, 9, 3, 2, 8) }';
  expect(await run(contenders, `[{ against: ['slow', 'fast'], reach: 2.5 }]`, 3)).toMatchObject({
    contenders: [{ name: 'a', time: { median: 1 }, cpu: { median: 0.5 } }, {}, {}],
    goals: [{ of: 'a', against: 'fast', time: { median: 2, min: 1, max: 3 }, reached: false }],
  });
});

it('measures the time, CPU and memory of a server that starts and of a command', async () => {
  const { contenders } = await run(`{
    starts: () => startUp({ args: server('"right"'), check }),
    ends: () => command({ args: ['-e', 'process.stdout.write("right")'], check }),
  }`);
  const measured = { median: expect.toSatisfy((value: number) => value > 0) };
  const all = { time: measured, cpu: measured, memory: measured };
  expect(contenders).toMatchObject([all, all]);
});

it.each([
  ['loop({ run: (count) => count - 1 })', 'strictly deep-equal'],
  [`startUp({ args: server('"wrong"'), check })`, 'This answer is wrong'],
  [`startUp({ args: ['-e', ''], check })`, 'ended before it answered'],
  [`command({ args: ['-e', 'process.exit(3)'], check })`, 'ended with 3'],
  ['process.exit(4)', 'ended with 4'],
])('gives no figure for %s', async (contender, message) => {
  await expect(run(`{ a: () => ${contender} }`)).rejects.toThrow(message);
});

it('notices one wrong answer under load', async ({ skip }) => {
  skip(spawnSync('wrk', ['--version']).error !== undefined, 'wrk is not installed');
  const contender = `underLoad({ args: server('n++ === 3 ? "wrong" : "right"'), warmUpSeconds: 1, check })`;
  await expect(run(`{ a: () => ${contender} }`)).rejects.toThrow(/: 1 of \d+ answers were wrong/);
});
