import { randomUUID } from 'node:crypto';
import type { ClaimedItem, FailedItem, NewItem, QueueBackend, QueueCounts, Release } from '../queue-backend.ts';
import { Watchers } from './watchers.ts';

interface Stored {
  readonly id: string;
  readonly queue: string;
  readonly payload: string;
  readonly priority: number;
  readonly origin: NewItem['origin'];
  dueAt: number;
  attempts: number;
  uniqueKey: string | undefined;
  token?: string | undefined;
  error?: string | undefined;
}

/** For tests and scripts: items end with the process, and take no part in transactions. */
export class MemoryQueueBackend implements QueueBackend {
  readonly #items = new Map<string, Stored>();
  readonly #watchers = new Watchers();
  #lastId = 0;

  async add(queue: string, { payload, priority, delay, uniqueKey, origin }: NewItem): Promise<string> {
    const twin = uniqueKey === undefined ? undefined : this.#in(queue).find((item) => item.uniqueKey === uniqueKey);
    if (twin) return twin.id;
    const id = String(++this.#lastId);
    this.#items.set(id, { id, queue, payload, priority, dueAt: after(delay), attempts: 0, uniqueKey, origin });
    this.#watchers.wake(queue);
    return id;
  }

  async claim(queue: string, leaseSeconds: number): Promise<ClaimedItem | undefined> {
    const ready = this.#in(queue).filter((item) => stateOf(item) === 'ready');
    for (const item of ready) item.token = undefined;
    const [next] = ready.toSorted((a, b) => b.priority - a.priority || a.dueAt - b.dueAt);
    if (!next) return undefined;
    const token = randomUUID();
    Object.assign(next, { token, uniqueKey: undefined, dueAt: after(leaseSeconds), attempts: next.attempts + 1 });
    return { id: next.id, queue, data: JSON.parse(next.payload), attempt: next.attempts, token, origin: next.origin };
  }

  async renew(claim: ClaimedItem, leaseSeconds: number): Promise<boolean> {
    return this.#update(claim, { dueAt: after(leaseSeconds) });
  }

  async complete(claim: ClaimedItem): Promise<boolean> {
    return this.#update(claim, {}) && this.#items.delete(claim.id);
  }

  async release(claim: ClaimedItem, { delay = 0, refund }: Release = {}): Promise<boolean> {
    return this.#update(claim, { token: undefined, dueAt: after(delay) }, refund);
  }

  async fail(claim: ClaimedItem, error: string, { refund }: Release = {}): Promise<boolean> {
    return this.#update(claim, { token: undefined, dueAt: after(0), error }, refund);
  }

  async count(queue: string): Promise<QueueCounts> {
    const counts = { ready: 0, delayed: 0, claimed: 0, failed: 0 };
    for (const item of this.#in(queue)) counts[stateOf(item)]++;
    return counts;
  }

  async listFailed(queue: string, limit: number): Promise<FailedItem[]> {
    return this.#failed(queue)
      .toSorted((a, b) => a.dueAt - b.dueAt)
      .slice(0, limit)
      .map(({ id, payload, attempts, error = '', dueAt }) => ({
        id,
        queue,
        data: JSON.parse(payload),
        attempts,
        error,
        failedAt: dueAt,
      }));
  }

  async retryFailed(queue: string, ids?: readonly string[]): Promise<number> {
    const chosen = this.#failed(queue).filter((item) => ids?.includes(item.id) ?? true);
    for (const item of chosen) Object.assign(item, { attempts: 0, error: undefined, dueAt: after(0) });
    this.#watchers.wake(queue);
    return chosen.length;
  }

  async clear(queue: string): Promise<void> {
    for (const { id } of this.#in(queue)) this.#items.delete(id);
  }

  async listQueues(): Promise<string[]> {
    return [...new Set([...this.#items.values()].map((item) => item.queue))].toSorted();
  }

  watch(queue: string, wake: () => void): () => void {
    return this.#watchers.add(queue, wake);
  }

  #in(queue: string): Stored[] {
    return [...this.#items.values()].filter((item) => item.queue === queue);
  }

  #failed(queue: string): Stored[] {
    return this.#in(queue).filter((item) => stateOf(item) === 'failed');
  }

  #update({ id, token }: ClaimedItem, changes: Partial<Stored>, refund = false): boolean {
    const item = this.#items.get(id);
    if (item?.token !== token) return false;
    Object.assign(item, changes, { attempts: item.attempts - Number(refund) });
    return true;
  }
}

function after(seconds: number): number {
  return Date.now() + Math.round(seconds * 1000);
}

function stateOf({ error, dueAt, token }: Stored): keyof QueueCounts {
  if (error !== undefined) return 'failed';
  if (dueAt <= Date.now()) return 'ready';
  return token === undefined ? 'delayed' : 'claimed';
}
