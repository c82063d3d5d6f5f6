import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { Abandonment } from './abandonment.ts';
import type { ClaimedItem, QueueBackend } from './queue-backend.ts';
import { toTimerMilliseconds } from './seconds.ts';
import { DelayedRequeueException, RequeueException, SuspendQueueException } from './queue-exceptions.ts';
import type { Job, QueueWorkerBase, WorkerSettings } from './queue-worker-base.ts';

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

/** Records that the item is done. False if its claim has been lost. */
type Complete = (item: ClaimedItem) => Promise<boolean>;

/** Takes one claimed item to its end. Never rejects: if the backend fails, the lease runs out instead. */
export async function processItem(
  item: ClaimedItem,
  context: ItemContext,
  abandon: Abandonment,
  complete: Complete,
): Promise<Outcome> {
  const { backend, settings, report } = context;
  try {
    let outcome: Outcome | undefined;
    if (item.attempt > settings.maxAttempts) outcome = await bury(item, context);
    else {
      let abandoned = abandon.happened;
      try {
        const working = abandoned ? undefined : context.getWorker().processItem(item.data, toJob(item, abandon));
        // Work that is done at once leaves no moment in which to renew or to abandon it.
        if (working !== undefined) abandoned = await waitUnderLease(working, item, context, abandon);
      } catch (error) {
        abandoned = abandon.happened;
        if (!abandoned) outcome = await settleFailure(item, error, context);
      }
      outcome ??= abandoned
        ? recorded(await backend.release(item, { refund: true }), { kind: 'requeued' })
        : recorded(await complete(item), { kind: 'processed' });
    }
    if (outcome.kind === 'lost') report('Its lease was lost, so it may run again', leaseLost(item), item);
    return outcome;
  } catch (error) {
    report('Its outcome could not be recorded, so it runs again when its lease ends', error, item);
    return { kind: 'lost' };
  }
}

function toJob({ id, queue, attempt, origin }: ClaimedItem, abandon: Abandonment): Job {
  return {
    id,
    queue,
    attempt,
    origin,
    get signal() {
      return abandon.signal;
    },
  };
}

/** True if the item was abandoned before its work ended. */
async function waitUnderLease(
  working: Promise<void>,
  item: ClaimedItem,
  { backend, settings, report }: ItemContext,
  abandon: Abandonment,
): Promise<boolean> {
  const renew = async (): Promise<void> => {
    if (await backend.renew(item, settings.lease)) return;
    if (!finished) abandon.abandon(leaseLost(item));
  };
  let finished = false;
  // Three chances within each lease, so that one slow or failed renewal loses nothing.
  const timer = setInterval(
    () => void renew().catch((error: unknown) => report('Its lease could not be renewed', error, item)),
    toTimerMilliseconds(settings.lease / 3),
  );
  try {
    return await new Promise((resolve, reject) => {
      abandon.listen(() => resolve(true));
      Promise.resolve(working).then(() => resolve(false), reject);
    });
  } finally {
    finished = true;
    clearInterval(timer);
  }
}

async function bury(item: ClaimedItem, { backend, report }: ItemContext): Promise<Outcome> {
  const error = new Error('Its worker stopped without an answer. The item may be what crashes it.');
  report('It has no attempts left, and is now a dead letter', error, item);
  return recorded(await backend.fail(item, error.message, { refund: true }), { kind: 'failed' });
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
