import { fork } from 'node:child_process';
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const WARM_UP_ROUNDS = 2;

/** What one round cost. Less is better in each. */
const COSTS = {
  time: ({ seconds, operations }) => seconds / operations,
  cpu: ({ cpuSeconds, operations }) => cpuSeconds / operations,
  memory: ({ memoryBytes }) => memoryBytes,
};

/** Runs the contenders of a row in turn, round after round, and compares them within each round. */
export async function compare(file, { node = { path: process.execPath }, rounds, profile }) {
  const { title, contenders, goals, skip } = await import(pathToFileURL(file).href);
  if (skip) return { title, skipped: skip };
  const names = Object.keys(contenders);
  const unknown = goals.flatMap(({ of = names[0], against }) => [of, against].flat()).find((n) => !names.includes(n));
  if (unknown !== undefined) throw new Error(`A goal names "${unknown}", which is not a contender.`);

  const samples = Object.fromEntries(names.map((name) => [name, []]));
  const running = [];
  try {
    for (const name of names) {
      running.push(startContender(file, name, node, profile));
      await running.at(-1).ask('start');
    }
    for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
      for (const { name, ask } of round % 2 === 0 ? running : running.toReversed()) {
        const sample = await ask('round');
        if (round >= 0) samples[name].push(sample);
      }
    }
  } finally {
    await Promise.all(running.map(({ stop }) => stop()));
  }
  return {
    title,
    contenders: names.map((name) => ({ name, ...byCost((cost) => samples[name].map(cost)) })),
    goals: goals.map((goal) => judge({ of: names[0], by: 'time', ...goal }, samples)),
  };
}

function startContender(file, name, node, profile) {
  const folder = profile && join(profile, basename(file, '.mjs'), name.replace(/\W+/g, '-'));
  const child = fork(join(import.meta.dirname, 'contender-process.mjs'), [file, name], {
    execPath: node.path,
    execArgv: profile ? ['--cpu-prof', `--cpu-prof-dir=${folder}`] : [],
    env: { ...process.env, ...node.env, NODE_ENV: 'production', BENCH_PROFILE: folder && join(folder, 'program') },
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  const ended = once(child, 'exit').then(([code, signal]) => [{ error: `Its process ended with ${code ?? signal}.` }]);
  return {
    name,
    ask: async (request) => {
      child.send(request, () => {});
      const [{ result, error }] = await Promise.race([once(child, 'message'), ended]);
      if (error) throw new Error(`${name}: ${error}`);
      return result;
    },
    stop: () => {
      if (child.connected) child.disconnect();
      return ended;
    },
  };
}

/** Of several peers, the best counts. A ratio above 1 is in favour of `of`. */
function judge({ of, against, reach, by }, samples) {
  const typical = (name) => spread(samples[name].map(COSTS[by])).median;
  const [peer] = [against].flat().toSorted((a, b) => typical(a) - typical(b));
  const ratios = byCost((cost) => samples[of].map((sample, round) => cost(samples[peer][round]) / cost(sample)));
  return {
    of,
    against: peer,
    by,
    reach,
    reached: reach === undefined ? undefined : ratios[by].median >= reach,
    ...ratios,
  };
}

function byCost(read) {
  const measured = Object.entries(COSTS).map(([name, cost]) => [name, read(cost)]);
  const known = measured.filter(([, values]) => values.every(Number.isFinite));
  return Object.fromEntries(known.map(([name, values]) => [name, spread(values)]));
}

function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return { median: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, min: sorted[0], max: sorted.at(-1) };
}
