import type { Container } from '@mortise/container';
import type { RunReport } from '@mortise/queue';
import { runWith } from '../common/running-container.ts';
import { HookEvent } from '../hooks/hooks.ts';

type CronOptions = Readonly<{
  /** Does nothing if any process has run cron within this many seconds. */
  ifOlderThan?: number;
  /** Stops early, after what is under way. */
  signal?: AbortSignal;
  /** Stops waiting for queue items under way. */
  abandon?: AbortSignal;
}>;

export type CronReport = Readonly<{
  /** The hooks and queues that threw. Each has been logged, and has not stopped the others. */
  failures: readonly string[];
  queues: Readonly<Record<string, RunReport>>;
}>;

const LAST_RUN = 'system.cron_last';
const DEFAULT_QUEUE_SECONDS = 15;

/** Runs each `cron` hook, and then each queue that has a cron time, in one process at a time. */
export class Cron {
  readonly #container: Container;

  /** @internal Services are fetched when it runs, so that they can depend on it. */
  constructor(container: Container) {
    this.#container = container;
  }

  /** In seconds since 1970. */
  getLastRun(): Promise<number | undefined> {
    return this.#container.get('state').get<number>(LAST_RUN);
  }

  /** Gives undefined if it was not due, or is running elsewhere. */
  async run(options: CronOptions = {}): Promise<CronReport | undefined> {
    const container = this.#container;
    const time = container.get('datetime.time');
    const isDue = async (): Promise<boolean> =>
      options.ifOlderThan === undefined ||
      time.getCurrentTime() - ((await this.getLastRun()) ?? 0) >= options.ifOlderThan;
    if (!(await isDue())) return undefined;

    let held = false;
    const work = async (): Promise<CronReport | undefined> => {
      held = true;
      if (!(await isDue())) return undefined;
      await container.get('state').set(LAST_RUN, time.getCurrentTime());
      return runWith(container, () => this.#runSteps(options));
    };
    try {
      return await container.get('lock').withLock('cron', work, { wait: 0 });
    } catch (error) {
      if (held || (error as { code?: string }).code !== 'LOCK_BUSY') throw error;
      return undefined;
    }
  }

  async #runSteps({ signal, abandon }: CronOptions): Promise<CronReport> {
    const container = this.#container;
    const failures: string[] = [];
    const queues: Record<string, RunReport> = {};
    const step = async (label: string, work: () => unknown): Promise<void> => {
      try {
        if (!signal?.aborted) await work();
      } catch (error) {
        failures.push(label);
        container.get('logger.factory').get('cron').error('@label failed: @error', { label, error });
      }
    };

    const dispatcher = container.get('event_dispatcher');
    const labels = dispatcher.describeListeners('hook.cron').map(({ label }) => label);
    for (const [index, listener] of dispatcher.getListeners('hook.cron').entries())
      await step(labels[index]!, () => listener(new HookEvent([])));
    const runner = container.get('queue.runner');
    for (const { id, cron } of runner.getDefinitions()) {
      const timeLimit = cron?.time ?? DEFAULT_QUEUE_SECONDS;
      if (cron)
        await step(`Queue ${id}`, async () => (queues[id] = await runner.run(id, { timeLimit, signal, abandon })));
    }
    await step('Cache clean-up', () => container.get('cache_factory').collectGarbage());
    await step('Key-value clean-up', () => container.get('keyvalue').collectGarbage());
    return { failures, queues };
  }
}
