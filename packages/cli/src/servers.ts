import cluster, { type Worker } from 'node:cluster';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CommandOutput } from '@mortise/core';
import { until } from './signals.ts';

type Ready = Readonly<{ mortiseServing: string }>;

const IS_FIRST = 'MORTISE_FIRST_SERVER';
const MAX_PAUSE_MS = 10_000;

/** Runs this same command in several processes that share its port, and gives the exit code. Loads no site itself. */
export async function superviseServers(count: number, stop: AbortSignal, output: CommandOutput): Promise<number> {
  const running = new Map<Worker, Promise<string>>();
  let stopping = false;
  const stopAll = (): void => {
    if (!stopping) for (const worker of running.keys()) worker.process.kill('SIGTERM');
    stopping = true;
  };

  /** `ready` gives undefined if the process ends first. */
  const start = (isFirst: boolean): { ready: Promise<string | undefined>; ended: Promise<string> } => {
    const worker = cluster.fork({ [IS_FIRST]: isFirst ? '1' : '' });
    // A message to a process that has just died fails, and its exit says as much.
    worker.on('error', () => {});
    const ended = new Promise<string>((resolve) =>
      worker.once('exit', (code, signal) => (running.delete(worker), resolve(signal || `exit code ${code}`))),
    );
    running.set(worker, ended);
    const serving = new Promise<string>((resolve) =>
      worker.on('message', (message: Partial<Ready> | null) => {
        if (message?.mortiseServing !== undefined) resolve(message.mortiseServing);
      }),
    );
    return { ready: Promise.race([serving, ended.then(() => undefined)]), ended };
  };

  const keepAlive = async (server: ReturnType<typeof start>): Promise<void> => {
    for (let failures = 0; ; server = start(false)) {
      failures = (await server.ready) === undefined ? failures + 1 : 0;
      const cause = await server.ended;
      if (stopping) return;
      output.warn(`A server process has ended with ${cause}. Another takes its place.`);
      await sleep(Math.min(100 * 2 ** failures, MAX_PAUSE_MS), undefined, { signal: stop }).catch(() => {});
      if (stopping) return;
    }
  };

  stop.addEventListener('abort', stopAll);
  // The first goes alone, so that a new site is installed once and a broken one is reported once.
  const first = start(true);
  const greeting = await first.ready;
  const others = greeting === undefined || stopping ? [] : Array.from({ length: count - 1 }, () => start(false));
  const started = greeting !== undefined && !(await Promise.all(others.map(({ ready }) => ready))).includes(undefined);
  if (started && !stopping) {
    output.line(greeting);
    for (const server of [first, ...others]) void keepAlive(server);
    await until(stop);
  }
  stopAll();
  await Promise.all(running.values());
  return stop.aborted ? 0 : 1;
}

/** Says that this process serves. Among several, only the first works out a greeting. */
export async function joinServers(output: CommandOutput, greet: () => Promise<string>): Promise<void> {
  // A cluster may also be another supervisor's.
  const role = cluster.isWorker ? process.env[IS_FIRST] : undefined;
  if (role === undefined) output.line(await greet());
  else process.send!({ mortiseServing: role ? await greet() : '' } satisfies Ready);
}
