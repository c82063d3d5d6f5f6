// Lists of 20 among more and more stories, and then a start with all of them against one with none.
import { available, createDatabase } from '../apps/databases.mjs';
import { createLibrary } from '../apps/library.mjs';
import { startUp } from '../lib/programs.mjs';

export const title = 'Milliseconds for the first 20 of a list, by the number of entities';

const SIZES = (process.env.MORTISE_BENCH_SIZES ?? '10000,100000,1000000').split(',').map(Number);
const STARTS = 7;

export async function measure() {
  const figures = [];
  for (const system of available('sqlite', 'postgres')) {
    const empty = await open(system);
    for (const entities of SIZES) {
      const full = await open(system);
      try {
        await full.script('fill-library.mjs', [entities]);
        figures.push({ system, entities, ...(await full.script('query-library.mjs')) });
        if (entities === SIZES.at(-1)) figures.push({ system, entities, ...(await compareStarts(full, empty)) });
      } finally {
        await full.close();
      }
    }
    await empty.close();
  }
  return figures;
}

async function open(system) {
  const { url, drop } = await createDatabase(system);
  const library = await createLibrary(url);
  return { ...library, close: async () => (library.serving.close(), drop()) };
}

async function compareStarts(...sites) {
  const starts = sites.map(({ serving }) =>
    startUp({ ...serving, path: '/user/login', check: (body) => body.includes('Log in'), idleSeconds: 1 }),
  );
  const rounds = [];
  for (let round = 0; round < STARTS; round++) rounds.push([await starts[0].round(), await starts[1].round()]);
  const median = (key) => rounds.map(([full, empty]) => full[key] / empty[key]).toSorted((a, b) => a - b)[STARTS >> 1];
  return { startAgainstEmpty: median('seconds'), memoryAgainstEmpty: median('memoryBytes') };
}
