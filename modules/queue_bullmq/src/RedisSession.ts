import { createHash, randomUUID } from 'node:crypto';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';

const TIMEOUT_MS = 3000;
const MAX_STALLED_CHECK_MS = 5000;

/** BullMQ's objects on one connection. It never reconnects, since BullMQ would then wait where it should fail. */
export class RedisSession {
  readonly #client: Redis;
  readonly #prefix: string;
  readonly #queues = new Map<string, Queue>();
  readonly #workers = new Map<string, Worker>();
  #serverRun = '';

  private constructor(client: Redis, prefix: string) {
    this.#client = client;
    this.#prefix = prefix;
  }

  static async open(url: string, prefix: string): Promise<RedisSession> {
    const client = new Redis(url, {
      lazyConnect: true,
      retryStrategy: null,
      maxRetriesPerRequest: null,
      connectTimeout: TIMEOUT_MS,
      commandTimeout: TIMEOUT_MS,
    });
    const session = new RedisSession(client, prefix);
    // The event names the cause, where the rejection says only that the connection has closed.
    let cause: unknown;
    client.on('error', (error) => (cause = error));
    try {
      await client.connect();
      session.#serverRun = /run_id:(\w+)/.exec(await client.info('server'))?.[1] ?? '';
      return session;
    } catch (error) {
      client.disconnect();
      throw cause ?? error;
    }
  }

  get isOpen(): boolean {
    return this.#client.status === 'ready';
  }

  /** Changes whenever Redis may have lost jobs: at a restart, a failover or a flush. */
  async epoch(): Promise<string> {
    const key = `${this.#prefix}:epoch`;
    const [, token] = await Promise.all([this.#client.set(key, randomUUID(), 'NX'), this.#client.get(key)]);
    return createHash('sha256').update(`${this.#serverRun} ${token}`).digest('hex').slice(0, 16);
  }

  queue(name: string): Queue {
    let queue = this.#queues.get(name);
    if (!queue) {
      queue = new Queue(toBullName(name), { connection: this.#client, prefix: this.#prefix }).on('error', ignore);
      this.#queues.set(name, queue);
    }
    return queue;
  }

  /** It has no processor: Mortise's runner asks it for jobs. */
  worker(name: string, leaseSeconds: number): Worker {
    const key = `${leaseSeconds} ${name}`;
    let worker = this.#workers.get(key);
    if (!worker) {
      const lockDuration = Math.ceil(leaseSeconds * 1000);
      worker = new Worker(toBullName(name), null, {
        connection: this.#client,
        prefix: this.#prefix,
        lockDuration,
        stalledInterval: Math.min(Math.max(lockDuration / 2, 50), MAX_STALLED_CHECK_MS),
        // The runner decides when an item has had its attempts.
        maxStalledCount: Number.MAX_SAFE_INTEGER,
      }).on('error', ignore);
      worker.startStalledCheckTimer().catch(ignore);
      this.#workers.set(key, worker);
    }
    return worker;
  }

  async close(): Promise<void> {
    this.#client.disconnect();
    const closing = [...this.#workers.values()].map((worker) => worker.close(true));
    await Promise.allSettled([...closing, ...[...this.#queues.values()].map((queue) => queue.close())]);
  }
}

/** BullMQ refuses a colon. */
function toBullName(name: string): string {
  return name.replaceAll('%', '%25').replaceAll(':', '%3A');
}

/** Whatever is wrong also fails the next command, whose caller reports it. */
function ignore(): void {}
