import { AsyncLocalStorage } from 'node:async_hooks';
import { redactWithUrl } from '@mortise/runtime/internal';

/** Something that happened during a request. `ms` is how long it took. */
export type Step = Readonly<{ /** Milliseconds since the request came. */ at: number }> & { ms?: number };

/** What one request did. */
export type Trace = {
  id: number;
  method: string;
  url: string;
  status: number | undefined;
  ms: number | undefined;
  route: Readonly<{ name: string; params: object }> | undefined;
  /** Also those for the links that the page might show. */
  access: (Step & { path: string; requirement: string; value: string | undefined; allowed?: boolean })[];
  listeners: (Step & { event: string; listener: string })[];
  queries: (Step & { sql: string })[];
  cacheTags: string[];
  invalidatedTags: string[];
  queued: (Step & { queue: string; data: string })[];
};

type Steps = 'access' | 'listeners' | 'queries' | 'queued';

const KEPT_TRACES = 100;
const KEPT_STEPS = 2000;

/** The latest requests, and the one that the calling code works for. */
export class Traces {
  readonly #latest: Trace[] = [];
  readonly #current = new AsyncLocalStorage<Readonly<{ trace: Trace; start: number }>>();
  #count = 0;

  /** Newest first, and without the secrets of their URLs. */
  get latest(): Trace[] {
    return this.#latest.map((trace) => {
      const { url, route, cacheTags, invalidatedTags } = trace;
      return { ...trace, ...redactWithUrl({ url, route, cacheTags, invalidatedTags }, url) };
    });
  }

  /** Undefined outside a request, and in whatever a request has left running. */
  get current(): Trace | undefined {
    const trace = this.#current.getStore()?.trace;
    return trace?.ms === undefined ? trace : undefined;
  }

  async record(method: string, url: string, serve: (trace: Trace) => unknown): Promise<void> {
    const steps = { access: [], listeners: [], queries: [], cacheTags: [], invalidatedTags: [], queued: [] };
    const trace: Trace = {
      id: ++this.#count,
      method,
      url,
      status: undefined,
      ms: undefined,
      route: undefined,
      ...steps,
    };
    this.#latest.unshift(trace);
    this.#latest.splice(KEPT_TRACES);
    const start = performance.now();
    try {
      await this.#current.run({ trace, start }, () => serve(trace));
    } finally {
      trace.ms = since(start);
    }
  }

  /** Adds a step, and its time once the work has ended. Work that is synchronous stays so. */
  time<Kind extends Steps, T>(
    kind: Kind,
    facts: Omit<Trace[Kind][number], keyof Step>,
    work: () => T,
    onResult?: (step: Trace[Kind][number], result: Awaited<T>) => void,
  ): T {
    const steps: Step[] | undefined = this.current?.[kind];
    if (!steps || steps.length >= KEPT_STEPS) return work();
    const step = { at: since(this.#current.getStore()!.start), ...facts } as Trace[Kind][number];
    steps.push(step);
    const start = performance.now();
    const end = (): void => void (step.ms = since(start));
    try {
      const result = work();
      if (result instanceof Promise) result.then((value: Awaited<T>) => (end(), onResult?.(step, value)), end);
      else onResult?.(step, result as Awaited<T>);
      return result;
    } finally {
      end();
    }
  }
}

function since(start: number): number {
  return Math.round((performance.now() - start) * 100) / 100;
}
