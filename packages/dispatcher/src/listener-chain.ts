import type { Event } from './event.ts';
import { isThenable } from './maybe-promise.ts';

/** `call` may be swapped for a more direct function that does the same. */
type Link = Readonly<{ call: (event: object) => unknown }>;

/** Takes over from a chain whose listener at `index` has returned a promise. */
type OnPromise<L extends Link, R> = (
  promise: PromiseLike<unknown>,
  index: number,
  chain: ListenerChain<L>,
  event: object,
) => R;

type Run<L extends Link> = <R>(event: object, onPromise: OnPromise<L, R>) => object | R;

/** Generating code costs about as much as this many dispatches save, so rare events never pay for it. */
const RUNS_BEFORE_GENERATING = 1000;

/** The engine shares what it learns between functions with the same source, so each gets a number. */
let generated = 0;

/** An event's listeners in call order. It is replaced, never edited, so a dispatch under way is unaffected. */
export class ListenerChain<L extends Link> {
  readonly links: readonly L[];
  /** Calls the listeners and gives the event back, unless one of them returns a promise. */
  run: Run<L>;

  constructor(links: readonly L[]) {
    this.links = links;
    let runs = 0;
    this.run = (event, onPromise) => {
      if (++runs === RUNS_BEFORE_GENERATING) this.run = unroll(this) ?? this.run;
      for (let index = 0; index < links.length && !isStopped(event); index++) {
        const { call } = links[index]!;
        const result = call(event);
        if (result !== undefined && isThenable(result)) return onPromise(result, index, this, event);
      }
      return event;
    };
  }
}

/** Waits for the promise and runs the rest of the chain, with one promise of its own however many follow. */
export function waitAndContinue<L extends Link>(
  promise: PromiseLike<unknown>,
  index: number,
  { links }: ListenerChain<L>,
  event: object,
): Promise<object> {
  return new Promise((resolve, reject) => {
    let next = index + 1;
    const proceed = (): void => {
      try {
        // Not isStopped(): the engine would mix the events seen here with those that never wait.
        while (next < links.length && (event as Partial<Event>).propagationStopped !== true) {
          const { call } = links[next++]!;
          const result = call(event);
          if (isPlainPromise(result)) return void result.then(proceed, reject);
          if (isThenable(result)) return void Promise.resolve(result).then(proceed, reject);
        }
        resolve(event);
      } catch (error) {
        reject(error as Error);
      }
    };
    (isPlainPromise(promise) ? promise : Promise.resolve(promise)).then(proceed, reject);
  });
}

/** Quicker than `instanceof`, which walks the prototypes. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return (value as object | null | undefined)?.constructor === Promise;
}

function isStopped(event: object): boolean {
  return (event as Partial<Event>).propagationStopped === true;
}

/**
 * The loop written out, so that each listener has a call site of its own, where it can be inlined. Only numbers
 * go into the source. Gives undefined where the host forbids generated code.
 */
function unroll<L extends Link>(chain: ListenerChain<L>): Run<L> | undefined {
  const each = (write: (index: number) => string): string => chain.links.map((_, index) => write(index)).join('\n');
  const step = (index: number): string => `
    if (event.propagationStopped === true) return event;
    if ((result = call${index}(event)) !== undefined && isThenable(result)) { index = ${index}; break calling; }`;
  const source = `'use strict'; // ${generated++}
    ${each((index) => `const call${index} = chain.links[${index}].call;`)}
    return function dispatch(event, onPromise) {
      let result, index;
      calling: {
        ${each(step)}
        return event;
      }
      return onPromise(result, index, chain, event);
    };`;
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    return new Function('chain', 'isThenable', source)(chain, isThenable) as Run<L>;
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
