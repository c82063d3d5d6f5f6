import type { Database } from '@mortise/database';
import { JsonResponse, type Response } from '@mortise/kernel';

const DATABASE_WAIT_MS = 2000;

/** Answers a balancer's or supervisor's probes, with no module in between. */
export class Health {
  readonly #database: Database;
  readonly #live: string | undefined;
  readonly #ready: string | undefined;
  #probe: Promise<boolean> | undefined;

  constructor(database: Database, path: string | false) {
    this.#database = database;
    this.#live = path === false ? undefined : `${path.replace(/\/$/, '')}/live`;
    this.#ready = path === false ? undefined : `${path.replace(/\/$/, '')}/ready`;
  }

  answers(path: string): boolean {
    return path === this.#live || path === this.#ready;
  }

  async check(path: string, stopping: boolean): Promise<Response> {
    let status = 'ok';
    if (path === this.#ready && stopping) status = 'stopping';
    else if (path === this.#ready && !(await this.#databaseAnswers())) status = 'database unavailable';
    return new JsonResponse(
      { status },
      { status: status === 'ok' ? 200 : 503, headers: { 'cache-control': 'no-store' } },
    );
  }

  /** Probes share one query, so that they cannot pile up behind a database that hangs. */
  #databaseAnswers(): Promise<boolean> {
    const probe = (this.#probe ??= this.#database
      .query('select 1 from stamps limit 1')
      .then(
        () => true,
        () => false,
      )
      .finally(() => (this.#probe = undefined)));
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, DATABASE_WAIT_MS, false);
      void probe.then(resolve).then(() => clearTimeout(timer));
    });
  }
}
