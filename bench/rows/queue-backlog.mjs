import { createPostgres, createSqlite, queueSite, withoutPostgres } from '../apps/queues.mjs';
import { batch } from '../lib/in-process.mjs';

export const title = 'Claim and complete an item with 1,000,000 waiting, and with 10,000';

const COLUMNS = 'queue, state, payload, priority, due_at, attempts';

async function claiming(created, waiting, count) {
  const { database, queue, fill, close } = await queueSite(created);
  await fill(1000);
  for (let held = 1000; held < waiting; held *= 2) {
    const copies = Math.min(held, waiting - held);
    await database.query(`insert into queue_items (${COLUMNS}) select ${COLUMNS} from queue_items limit ${copies}`);
  }
  return batch({
    count,
    close,
    prepare: fill,
    async run() {
      let completed = 0;
      for (let index = 0; index < count; index++) if (await queue.deleteItem(await queue.claimItem())) completed++;
      return completed;
    },
  });
}

const SYSTEMS = [
  { name: 'SQLite', create: createSqlite, count: 2000 },
  ...(withoutPostgres ? [] : [{ name: 'PostgreSQL', create: createPostgres, count: 200 }]),
];

export const contenders = Object.fromEntries(
  SYSTEMS.flatMap(({ name, create, count }) => [
    [`${name}, 1,000,000`, async () => claiming(await create(), 1_000_000, count)],
    [`${name}, 10,000`, async () => claiming(await create(), 10_000, count)],
  ]),
);

export const goals = SYSTEMS.map(({ name }) => ({ of: `${name}, 1,000,000`, against: `${name}, 10,000`, reach: 0.8 }));
