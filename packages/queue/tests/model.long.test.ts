import fc from 'fast-check';
import { expect, it } from 'vitest';
import { backends, NO_ITEMS } from './backends.ts';
import { type ClaimedItem, type QueueBackend, type QueueCounts, QueueFactory } from '../src/index.ts';

interface Modelled {
  id: string;
  priority: number;
  key: string | undefined;
  state: keyof QueueCounts;
  attempts: number;
  claim?: ClaimedItem;
}

const HOUR = 3600;
const delay = fc.constantFrom(0, 0, 0, HOUR);
const step = fc.oneof(
  fc.record({
    kind: fc.constant('add' as const),
    priority: fc.integer({ min: -1, max: 1 }),
    key: fc.constantFrom(undefined, undefined, 'a', 'b'),
    delay,
  }),
  fc.record({ kind: fc.constantFrom(...(['claim', 'claim', 'claim', 'retry'] as const)) }),
  fc.record({
    kind: fc.constantFrom(...(['complete', 'release', 'fail', 'renew', 'expire'] as const)),
    /** Which claim, counting back from the newest. Older ones are often stale. */
    age: fc.nat(2),
    refund: fc.boolean(),
    delay,
  }),
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

async function expectToMatchModel(backend: QueueBackend, steps: Step[]): Promise<void> {
  const queue = new QueueFactory(backend).get('mail');
  const claims: ClaimedItem[] = [];
  let items: Modelled[] = [];
  const inState = (state: Modelled['state']) => items.filter((item) => item.state === state);
  await queue.deleteQueue();

  for (const next of steps) {
    if (next.kind === 'add') {
      const { priority, key } = next;
      const id = await queue.createItem(null, { priority, delay: next.delay, unique: key ?? false });
      const twin = items.find((item) => key !== undefined && item.key === key);
      expect(items.find((item) => item.id === id)).toBe(twin);
      if (!twin) items.push({ id, priority, key, state: next.delay ? 'delayed' : 'ready', attempts: 0 });
    } else if ('age' in next) {
      const claim = claims.at(-1 - next.age);
      if (!claim) continue;
      const { kind, refund } = next;
      const accepted = await {
        complete: () => backend.complete(claim),
        release: () => backend.release(claim, { delay: next.delay, refund }),
        fail: () => backend.fail(claim, 'no', { refund }),
        renew: () => backend.renew(claim, HOUR),
        // A lease of no length stands in for the passing of time.
        expire: () => backend.renew(claim, 0),
      }[kind]();
      const item = items.find((candidate) => candidate.claim === claim);
      expect(accepted).toBe(item !== undefined);
      if (!item) continue;
      if (kind === 'complete') items = items.filter((other) => other !== item);
      else if (kind === 'renew' || kind === 'expire') item.state = kind === 'renew' ? 'claimed' : 'ready';
      else {
        const state = kind === 'fail' ? 'failed' : next.delay ? 'delayed' : 'ready';
        Object.assign(item, { state, claim: undefined, attempts: item.attempts - Number(refund) });
      }
    } else if (next.kind === 'retry') {
      expect(await queue.retryFailed()).toBe(inState('failed').length);
      for (const item of inState('failed')) Object.assign(item, { state: 'ready', attempts: 0 });
    } else {
      const ready = inState('ready');
      const claim = await queue.claimItem(HOUR);
      expect(claim === undefined).toBe(ready.length === 0);
      if (!claim) continue;
      const top = ready.filter((item) => ready.every((other) => other.priority <= item.priority));
      // Where an item that came back stands depends on the clock; those never claimed keep their order.
      const returned = top.filter((item) => claims.some(({ id }) => id === item.id));
      const allowed = [...returned, top.find((item) => !returned.includes(item))];
      const item = allowed.find((candidate) => candidate?.id === claim.id);
      expect(item?.attempts).toBe(claim.attempt - 1);
      for (const expired of ready) expired.claim = undefined;
      Object.assign(item!, { state: 'claimed', key: undefined, attempts: claim.attempt, claim });
      claims.push(claim);
    }
    const counts = { ...NO_ITEMS };
    for (const { state } of items) counts[state]++;
    expect(await queue.countItems()).toEqual(counts);
  }
}

it.each(backends)('the $name backend does what a simple model does', async ({ create }) => {
  const backend = await create();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => expectToMatchModel(backend, steps)),
    { seed: 1, numRuns: 60 },
  );
});
