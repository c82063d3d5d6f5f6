import { Console } from 'node:console';
import { PassThrough } from 'node:stream';
import { Database } from '@mortise/database';
import { databases } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';
import {
  DatabaseQueueBackend,
  type Job,
  MemoryQueueBackend,
  type Queue,
  type QueueBackend,
  QueueFactory,
  QueueRunner,
  type QueueWorkerDefinition,
  type RunReport,
} from '../src/index.ts';

export { databases };

/** The contract, model and runner suites run on each of these. */
export const backends: { name: string; create: () => Promise<QueueBackend> }[] = [
  { name: 'memory', create: async () => new MemoryQueueBackend() },
  ...databases.map(({ name, createUrl }) => ({ name, create: async () => (await open(await createUrl())).backend })),
];

export const NO_ITEMS = { ready: 0, delayed: 0, claimed: 0, failed: 0 };
export const NOTHING_RUN: RunReport = { processed: 0, retried: 0, failed: 0, requeued: 0, lost: 0, suspended: false };

export async function open(url: string): Promise<{ db: Database; backend: QueueBackend; queue: Queue }> {
  const db = await Database.open(url);
  onTestFinished(() => db.close());
  const backend = await DatabaseQueueBackend.install(db);
  return { db, backend, queue: new QueueFactory(backend).get('mail') };
}

/** A runner with one worker on the queue "mail", and what it was given and reported. */
export function createRunner(
  backend: QueueBackend,
  work: (data: unknown, job: Job) => unknown,
  settings: Partial<QueueWorkerDefinition> = {},
): { runner: QueueRunner; queue: Queue; seen: unknown[]; jobs: Job[]; failures: string[] } {
  const [seen, jobs, failures]: [unknown[], Job[], string[]] = [[], [], []];
  const queues = new QueueFactory(backend);
  const runner = new QueueRunner(queues, ({ message }) => failures.push(message));
  runner.addWorker({ id: 'mail', ...settings }, () => ({
    async processItem(data, job) {
      seen.push(data);
      jobs.push(job);
      await work(data, job);
    },
  }));
  return { runner, queue: queues.get('mail'), seen, jobs, failures };
}

/** Starts a standing worker, which stops with the test. */
export function startWorking(runner: QueueRunner, pollInterval = 0.01): void {
  const stop = new AbortController();
  const working = runner.work({ abandon: stop.signal, pollInterval });
  onTestFinished(() => {
    stop.abort();
    return working;
  });
}

/** Claims and completes all that is due, and gives the data in order. */
export async function drain(queue: Queue): Promise<unknown[]> {
  const data = [];
  for (let item; (item = await queue.claimItem()); await queue.deleteItem(item)) data.push(item.data);
  return data;
}

/** Lets a test say when a worker goes on. */
export function createGate(): { opened: Promise<void>; open: () => void } {
  let release!: () => void;
  const opened = new Promise<void>((resolve) => (release = resolve));
  return { opened, open: release };
}

/** Sends the console to a stream until the test ends, and gives a way to read it. */
export function captureConsole(): () => string {
  const [original, stream] = [globalThis.console, new PassThrough()];
  globalThis.console = new Console(stream);
  onTestFinished(() => void (globalThis.console = original));
  return () => String(stream.read() ?? '');
}
