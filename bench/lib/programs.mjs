import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

const START_LIMIT_MS = 60_000;

/** Starts the same Node as runs the row. */
function launch({ args, cwd, env }, port) {
  const probe = ['--require', join(import.meta.dirname, 'usage-probe.cjs')];
  if (process.env.BENCH_PROFILE) probe.push('--cpu-prof', `--cpu-prof-dir=${process.env.BENCH_PROFILE}`);
  const child = spawn(process.execPath, [...probe, ...(typeof args === 'function' ? args(String(port)) : args)], {
    cwd,
    env: { ...process.env, ...env, PORT: port, BENCH_PROBE: '1' },
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const ended = once(child, 'exit').finally(() => process.off('exit', kill));
  const reports = createInterface({ input: child.stdio[3] })[Symbol.asyncIterator]();
  return {
    child,
    ended,
    usage: async () => {
      child.kill('SIGUSR2');
      const { value } = await reports.next();
      if (value === undefined) throw new Error('The program ended before it was measured.');
      return JSON.parse(value);
    },
    stop: () => {
      child.kill();
      return ended;
    },
  };
}

async function freePort() {
  const holder = createServer();
  await once(holder.listen(0, '127.0.0.1'), 'listening');
  const { port } = holder.address();
  await once(holder.close(), 'close');
  return port;
}

/** Starts a server, and waits for its first answer, which has to be a 200 that passes `check`. */
async function launchServer({ path = '/', headers = {}, check, ...options }) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}${path}`;
  const started = performance.now();
  const program = launch(options, port);
  program.child.stdout.resume();
  try {
    let response;
    while (!response) {
      try {
        [response] = await once(
          get(url, { headers, agent: false, signal: AbortSignal.timeout(START_LIMIT_MS) }),
          'response',
        );
      } catch (error) {
        if (program.child.exitCode !== null) throw new Error('The server ended before it answered.');
        if (error.code !== 'ECONNREFUSED' || performance.now() - started > START_LIMIT_MS) throw error;
        await setTimeout(2);
      }
    }
    const body = await buffer(response);
    const seconds = (performance.now() - started) / 1e3;
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}: ${body.toString()}`);
    await runCheck(check, body.toString(), response.headers);
    return { ...program, url, body, seconds };
  } catch (error) {
    await program.stop();
    throw error;
  }
}

async function runCheck(check, output, headers) {
  if ((await check(output, headers)) === false) throw new Error(`This answer is wrong: ${output}`);
}

/** Requests from wrk. Each answer has to be a 200 with the same body as the first, which `check` has seen. */
export async function underLoad({ warmUpSeconds = 4, connections = 32, ...options }) {
  const server = await launchServer(options);
  const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
  writeFileSync(join(folder, 'body'), server.body);
  const argsFor = (seconds) => [
    ...Object.entries(options.headers ?? {}).flatMap(([name, value]) => ['-H', `${name}: ${String(value)}`]),
    ...`-t1 -c${connections} -d${seconds}s --timeout 30s -s`.split(' '),
    join(import.meta.dirname, 'check-answers.lua'),
    server.url,
    join(folder, 'body'),
  ];
  // The first round is thrown away, and lasts until the engine has optimised the server's code.
  let seconds = warmUpSeconds;
  return {
    async round() {
      const before = await server.usage();
      const args = argsFor(seconds);
      seconds = 1;
      const { stdout } = await promisify(execFile)('wrk', args).catch((error) => {
        throw error.code === 'ENOENT' ? new Error('This benchmark needs wrk, which is not on the PATH.') : error;
      });
      const { cpuSeconds, memoryBytes } = await server.usage();
      const { wrong, ...load } = JSON.parse(stdout.trim().split('\n').at(-1));
      if (wrong > 0 || load.operations === 0)
        throw new Error(`${wrong} of ${load.operations} answers were wrong or lost.`);
      return { ...load, cpuSeconds: cpuSeconds - before.cpuSeconds, memoryBytes };
    },
    async close() {
      await server.stop();
      rmSync(folder, { recursive: true });
      await options.close?.();
    },
  };
}

/** The time from starting a server to its first answer, and its memory `idleSeconds` later. */
export function startUp({ idleSeconds = 0, ...options }) {
  return {
    close: options.close,
    async round() {
      const { seconds, usage, stop } = await launchServer(options);
      try {
        const { cpuSeconds } = await usage();
        await setTimeout(idleSeconds * 1e3);
        return { operations: 1, seconds, cpuSeconds, memoryBytes: (await usage()).memoryBytes };
      } finally {
        await stop();
      }
    },
  };
}

/** The time that a program takes to finish. It has to exit with 0, and its output has to pass `check`. */
export function command({ check, ...options }) {
  return {
    close: options.close,
    async round() {
      const started = performance.now();
      const { child, ended, usage } = launch(options);
      const [output, [code]] = await Promise.all([text(child.stdout), ended]);
      const seconds = (performance.now() - started) / 1e3;
      if (code !== 0) throw new Error(`The program ended with ${code}: ${output}`);
      await runCheck(check, output);
      return { operations: 1, seconds, ...(await usage()) };
    },
  };
}
