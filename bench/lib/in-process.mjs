import { deepStrictEqual } from 'node:assert';

const ROUND_SECONDS = 0.2;

async function measure(operations, run, expected) {
  const cpuBefore = process.cpuUsage();
  const started = performance.now();
  const answer = await run(operations);
  const seconds = (performance.now() - started) / 1e3;
  const { user, system } = process.cpuUsage(cpuBefore);
  deepStrictEqual(answer, await expected(operations));
  return { operations, seconds, cpuSeconds: (user + system) / 1e6 };
}

/**
 * Quick work. `run(count)` does it so many times and gives a tally of the answers, which has to equal
 * `expected(count)`. The count grows until it fills a round.
 */
export function loop({ run, expected = (count) => count, close }) {
  let count = 16;
  return {
    close,
    async round() {
      for (;;) {
        const sample = await measure(count, run, expected);
        if (sample.seconds >= ROUND_SECONDS / 2) return sample;
        count = Math.ceil(count * Math.min(4, ROUND_SECONDS / sample.seconds));
      }
    },
  };
}

/** A fixed amount of work, such as draining a queue. `prepare(count)` comes before each round, and is not timed. */
export function batch({ count, prepare, run, expected = () => count, close }) {
  return {
    close,
    async round() {
      await prepare?.(count);
      return measure(count, run, expected);
    },
  };
}
