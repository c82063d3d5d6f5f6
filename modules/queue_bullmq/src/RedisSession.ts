import { createHash, randomUUID } from 'node:crypto';
import { Queue, type QueueOptions, Worker, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';

const TIMEOUT_MS = 3000;
const MAX_STALLED_CHECK_MS = 5000;
const LIVE_STATES = new Set(['waiting', 'prioritized', 'delayed', 'active']);

/** BullMQ's objects on one connection. It never reconnects, since BullMQ would then wait where it should fail. */
export class RedisSession {
  readonly #client: Redis;
  readonly #prefix: string;
  readonly #queues = new Map<string, Queue>();
  readonly #workers = new Map<string, Worker>();
  /** Undefined where the Redis user may not run INFO. */
  #serverRun: string | undefined;
  #closing: Promise<unknown> | undefined;

  private constructor(client: Redis, prefix: string) {
    this.#client = client;
    this.#prefix = prefix;
  }

  static async open(url: string, prefix: string): Promise<RedisSession> {
    const client = new Redis(url, {
      lazyConnect: true,
      // It needs INFO. A server that is still loading fails the first command instead.
      enableReadyCheck: false,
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
      session.#serverRun = await readServerRun(client);
      return session;
    } catch (error) {
      client.disconnect();
      throw cause ?? error;
    }
  }

  get isOpen(): boolean {
    return !this.#closing && this.#client.status === 'ready';
  }

  /** Changes whenever Redis may have lost jobs: at a restart, a failover or a flush. */
  async epoch(): Promise<string> {
    const key = `${this.#prefix}:epoch`;
    const [, token] = await Promise.all([this.#client.set(key, randomUUID(), 'NX'), this.#client.get(key)]);
    return createHash('sha256')
      .update(`${this.#serverRun ?? ''} ${token}`)
      .digest('hex')
      .slice(0, 16);
  }

  queue(name: string): Queue {
    let queue = this.#queues.get(name);
    if (!queue) {
      queue = new Queue(toBullName(name), this.#options()).on('error', ignore);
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
        ...this.#options(),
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

  /** Whether the job is still on its way to a worker, or with one. Redis may have evicted any key of it. */
  async holds(name: string, job: string): Promise<boolean> {
    const queue = this.queue(name);
    const [state, locks] = await Promise.all([queue.getJobState(job), this.#client.exists(`${queue.toKey(job)}:lock`)]);
    return locks > 0 || LIVE_STATES.has(state);
  }

  async close(): Promise<void> {
    await (this.#closing ??= this.#close());
  }

  #options(): QueueOptions & Pick<WorkerOptions, 'connection'> {
    return { connection: this.#client, prefix: this.#prefix, skipVersionCheck: this.#serverRun === undefined };
  }

  async #close(): Promise<void> {
    this.#client.disconnect();
    const closing = [...this.#workers.values()].map((worker) => worker.close(true));
    await Promise.allSettled([...closing, ...[...this.#queues.values()].map((queue) => queue.close())]);
  }
}

async function readServerRun(client: Redis): Promise<string | undefined> {
  try {
    return /run_id:(\w+)/.exec(await client.info('server'))?.[1] ?? '';
  } catch (error) {
    if (/^NOPERM|unknown command/.test((error as Error).message)) return undefined;
    throw error;
  }
}

/** BullMQ refuses a colon. */
function toBullName(name: string): string {
  return name.replaceAll('%', '%25').replaceAll(':', '%3A');
}

/** Whatever is wrong also fails the next command, whose caller reports it. */
function ignore(): void {}
