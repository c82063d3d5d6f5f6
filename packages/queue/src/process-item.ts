import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { ClaimedItem, QueueBackend } from './backend.ts';
import { toTimerMilliseconds } from './seconds.ts';
import { DelayedRequeueException, RequeueException, SuspendQueueException } from './signals.ts';
import type { QueueWorkerBase, WorkerSettings } from './worker.ts';

export type Outcome =
  | Readonly<{ kind: 'processed' | 'requeued' | 'retried' | 'failed' | 'lost' }>
  | Readonly<{ kind: 'suspended'; seconds: number }>;

export type Report = (message: string, error: unknown, item?: ClaimedItem) => void;

export type ItemContext = Readonly<{
  backend: QueueBackend;
  settings: WorkerSettings;
  getWorker: () => QueueWorkerBase;
  report: Report;
}>;

const MAX_BACKOFF_SECONDS = 3600;
const CLOCK_TICK_MS = 2;
const ABANDONED = Symbol('abandoned');

/** Records that the item is done. False if its claim has been lost. */
type Complete = (item: ClaimedItem) => Promise<boolean>;

/** Takes one claimed item to its end. Never rejects: if the backend fails, the lease runs out instead. */
export async function processItem(
  item: ClaimedItem,
  context: ItemContext,
  abandon: AbortController,
  complete: Complete,
): Promise<Outcome> {
  try {
    const outcome = await attempt(item, context, abandon, complete);
    if (outcome.kind === 'lost') context.report('Its lease was lost, so it may run again', leaseLost(item), item);
    return outcome;
  } catch (error) {
    context.report('Its outcome could not be recorded, so it runs again when its lease ends', error, item);
    return { kind: 'lost' };
  }
}

async function attempt(
  item: ClaimedItem,
  context: ItemContext,
  abandon: AbortController,
  complete: Complete,
): Promise<Outcome> {
  const { backend, settings, report } = context;
  if (item.attempt > settings.maxAttempts) {
    const error = new Error('Its worker stopped without an answer. The item may be what crashes it.');
    report('It has no attempts left, and is now a dead letter', error, item);
    return recorded(await backend.fail(item, error.message, { refund: true }), { kind: 'failed' });
  }
  let result: unknown;
  try {
    result = abandon.signal.aborted ? ABANDONED : await runUnderLease(item, context, abandon);
  } catch (error) {
    if (!abandon.signal.aborted) return settleFailure(item, error, context);
    result = ABANDONED;
  }
  if (result === ABANDONED) return recorded(await backend.release(item, { refund: true }), { kind: 'requeued' });
  return recorded(await complete(item), { kind: 'processed' });
}

async function runUnderLease(item: ClaimedItem, context: ItemContext, abandon: AbortController): Promise<unknown> {
  const { backend, settings, report } = context;
  const renew = async (): Promise<void> => {
    if (await backend.renew(item, settings.lease)) return;
    if (!finished) abandon.abort(leaseLost(item));
  };
  let finished = false;
  // Three chances within each lease, so that one slow or failed renewal loses nothing.
  const timer = setInterval(
    () => void renew().catch((error: unknown) => report('Its lease could not be renewed', error, item)),
    toTimerMilliseconds(settings.lease / 3),
  );
  const { signal } = abandon;
  try {
    const abandoned = new Promise((resolve) => signal.addEventListener('abort', () => resolve(ABANDONED)));
    const job = { id: item.id, queue: item.queue, attempt: item.attempt, signal, origin: item.origin };
    return await Promise.race([abandoned, context.getWorker().processItem(item.data, job)]);
  } finally {
    finished = true;
    clearInterval(timer);
  }
}

async function settleFailure(
  item: ClaimedItem,
  error: unknown,
  { backend, settings, report }: ItemContext,
): Promise<Outcome> {
  if (error instanceof RequeueException || error instanceof DelayedRequeueException) {
    const delay = error instanceof DelayedRequeueException ? error.delay : 0;
    // Items due in the same millisecond go by id, which would put this one in front again.
    if (delay === 0) await sleep(CLOCK_TICK_MS);
    return recorded(await backend.release(item, { delay, refund: true }), { kind: 'requeued' });
  }
  if (error instanceof SuspendQueueException) {
    report('It suspended the queue', error, item);
    await backend.release(item, { refund: true });
    return { kind: 'suspended', seconds: error.delay };
  }
  if (item.attempt >= settings.maxAttempts) {
    report(`It failed its last attempt of ${settings.maxAttempts}, and is now a dead letter`, error, item);
    return recorded(await backend.fail(item, describe(error)), { kind: 'failed' });
  }
  const delay = Math.min(settings.backoff * 2 ** (item.attempt - 1) || 0, MAX_BACKOFF_SECONDS);
  report(`It failed attempt ${item.attempt} of ${settings.maxAttempts}, and is retried in ${delay} s`, error, item);
  return recorded(await backend.release(item, { delay }), { kind: 'retried' });
}

function describe(error: unknown): string {
  if (error instanceof Error) return `${error.name}: ${error.message}`;
  return typeof error === 'string' ? error : inspect(error);
}

function leaseLost({ id }: ClaimedItem): Error {
  return new Error(`The lease on item ${id} was lost.`);
}

function recorded(stillOurs: boolean, outcome: Outcome): Outcome {
  return stillOurs ? outcome : { kind: 'lost' };
}
