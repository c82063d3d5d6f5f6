// Saves on the default site, with the database 2 ms away.
import { available, createDatabase } from '../apps/databases.mjs';
import { createLibrary } from '../apps/library.mjs';
import { startRelay } from '../lib/relay.mjs';

export const title = 'Articles saved a second, by one writer and by eight';

const SAVES = 150;

export async function measure() {
  const figures = [];
  for (const system of available('postgres', 'mysql')) {
    const { url, drop } = await createDatabase(system);
    const [library, relay] = [await createLibrary(url), await startRelay(url, 2)];
    try {
      for (const work of ['update', 'create', 'aliased']) {
        const run = async (writers, each) => {
          relay.roundTrips = 0;
          const { perSecond } = await library.script('save-articles.mjs', [work, writers, each], {
            DATABASE_URL: relay.url,
          });
          return { perSecond, roundTrips: relay.roundTrips };
        };
        await run(1, 0);
        const [none, one, eight] = [await run(1, 0), await run(1, SAVES), await run(8, SAVES)];
        // Looking for other processes' changes, five times a second, is in this too.
        const roundTrips = (one.roundTrips - none.roundTrips) / SAVES;
        figures.push({
          system,
          work,
          one: one.perSecond,
          eight: eight.perSecond,
          ratio: eight.perSecond / one.perSecond,
          roundTrips,
        });
      }
    } finally {
      relay.close();
      library.serving.close();
      await drop();
    }
  }
  return figures;
}
