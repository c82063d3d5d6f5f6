import { describe, expect, it } from 'vitest';
import { createGate, type Notes, open, openNotes, read, systems, write } from './databases.ts';

const CONCURRENT = { concurrent: true };

/** Gives a way to end, from outside, the connection that the calling code is using. */
async function findConnection(db: Notes, other: Notes): Promise<() => Promise<unknown>> {
  const isPostgres = db.system === 'postgres';
  const { rows } = await db.query<{ id: number }>(`select ${isPostgres ? 'pg_backend_pid' : 'connection_id'}() as id`);
  return () => other.query(isPostgres ? `select pg_terminate_backend(${rows[0]!.id}, 5000)` : `kill ${rows[0]!.id}`);
}

describe.each(systems.slice(1))('a $name server', ({ createUrl }) => {
  it.each([
    ['runs it again', false],
    ['keeps nothing of it though it swallows the error', true],
  ])('picks a loser in a deadlock of concurrent transactions, and %s', async (_, swallows) => {
    const db = await openNotes(await createUrl());
    await Promise.all([write(db, 'a'), write(db, 'b')]);
    const gates = { a: createGate(), b: createGate() };
    const lock = (text: string) => db.selectFrom('notes').selectAll().where('text', '=', text).forUpdate().execute();
    let runs = 0;
    const cross = (first: 'a' | 'b', second: 'a' | 'b') =>
      db.transaction(async () => {
        runs++;
        await lock(first);
        gates[first].open();
        await gates[second].opened;
        await lock(second).catch((error: Error) => swallows || Promise.reject(error));
        await write(db, first + second);
      }, CONCURRENT);

    const outcomes = await Promise.allSettled([cross('a', 'b'), cross('b', 'a')]);

    const committed = ['ab', 'ba'].filter((__, index) => outcomes[index]!.status === 'fulfilled');
    expect((await read(db)).filter((text) => text.length === 2)).toEqual(committed);
    if (!swallows) expect([committed, runs]).toEqual([['ab', 'ba'], 3]);
  });

  it('gives the turn to a plain transaction inside a concurrent one', async () => {
    const db = await openNotes(await createUrl());
    const count = () => db.transaction(async () => write(db, String((await read(db)).length)));
    await Promise.all(
      Array.from({ length: 9 }, (_, index) => (index % 3 ? db.transaction(count, CONCURRENT) : count())),
    );
    expect((await read(db)).join('')).toBe('012345678');
  });

  it('lets more transactions than the pool holds read outside themselves', async () => {
    const url = new URL(await createUrl());
    url.searchParams.set('pool', '1');
    const db = await openNotes(url.href);
    const reads = [1, 2, 3].map(() => db.transaction(() => db.outsideTransaction(() => read(db)), CONCURRENT));
    expect(await Promise.all(reads)).toEqual([[], [], []]);
  });

  it('that drops a connection fails its transaction whole, and nothing after it', async () => {
    const url = await createUrl();
    const [db, other] = [await openNotes(url), await openNotes(url)];
    const failing = db.transaction(async () => {
      await write(db, 'a');
      await findConnection(db, other).then((drop) => drop());
      await write(db, 'b').catch(() => {});
      await write(db, 'c');
    });
    await expect(failing).rejects.toMatchObject({ code: 'DATABASE_UNAVAILABLE' });

    await findConnection(db, other).then((drop) => drop());
    expect(await read(db)).toEqual([]);
    await db.transaction(() => write(db, 'd'));
    expect(await read(db)).toEqual(['d']);
  });

  it('that lacks the database is named, without the password', async () => {
    const url = Object.assign(new URL(await createUrl()), { pathname: 'mortise_missing', password: 'secret' });
    const error = (await open(url.href).catch((thrown: unknown) => thrown)) as Error;
    expect(error).toMatchObject({ code: 'DATABASE_CANNOT_OPEN', message: expect.stringContaining('/mortise_missing') });
    expect(error.message).not.toContain('secret');
  });
});

it.each(['postgres://ada:se#cret@127.0.0.1/site', 'mysql://127.0.0.1', 'mysql://127.0.0.1/site?pool=0'])(
  'refuses %s before it connects',
  async (url) => {
    await expect(open(url)).rejects.toMatchObject({ code: 'DATABASE_INVALID_URL' });
  },
);
