import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { createFolder, open } from './databases.ts';
import { Database, sql } from '../src/index.ts';

it.each<[string, (file: string) => string]>([
  ['var/site.sqlite', () => 'sqlite:var/site.sqlite'],
  ['site.sqlite', () => 'SQLite://site.sqlite?synchronous=normal'],
  ['dev.db', () => 'file:./dev.db'],
  ['a #1/100%20.sqlite', (file) => `sqlite://${file}`],
  ['a #2/café.sqlite', (file) => pathToFileURL(file).href],
])('creates %s where its URL says', async (path, toUrl) => {
  const directory = createFolder();
  await open(toUrl(join(directory, path)), { directory });
  expect(existsSync(join(directory, path))).toBe(true);
});

it.each([
  ['', 2],
  ['?synchronous=normal', 1],
  ['?synchronous=off', 0],
])('writes with the sync level that %j asks for', async (query, synchronous) => {
  const db = await open(`sqlite:site.sqlite${query}`, { directory: createFolder() });
  expect((await db.transaction(() => sql`pragma synchronous`.execute(db))).rows).toEqual([{ synchronous }]);
});

it.each(['sqlite::memory:', 'sqlite://:memory:', 'sqlite:///:memory:'])('leaves nothing of %s', async (url) => {
  const db = await open(url);
  const { rows } = await sql<{ file: string }>`pragma database_list`.execute(db);
  await db.close();
  expect(existsSync(dirname(rows[0]!.file))).toBe(false);
});

it.each([
  '',
  'site.sqlite',
  'C:\\site.sqlite',
  'sqlite:',
  'sqlite:a?synchronous=fast',
  'sqlite:a?synchronous',
  'sqlite:a?mode=ro',
  'sqlite:a?journal-mode=wal',
])('refuses %j and creates nothing', async (url) => {
  const directory = createFolder();
  await expect(open(url, { directory })).rejects.toMatchObject({ code: 'DATABASE_INVALID_URL' });
  expect(readdirSync(directory)).toEqual([]);
});

it('refuses a file URL with broken percent-encoding', async () => {
  await expect(open(`${pathToFileURL(createFolder()).href}/100%`)).rejects.toMatchObject({
    code: 'DATABASE_INVALID_URL',
  });
});

it('names an unknown scheme without repeating the password', async () => {
  await expect(Database.open('nosuch://ada:secret@db.invalid/site')).rejects.toMatchObject({
    code: 'DATABASE_INVALID_URL',
    message: 'There is no driver for "nosuch:" database URLs.',
  });
});

it.each(['notes.txt', 'notes.txt/site.sqlite', '.'])('says that %j cannot be opened', async (path) => {
  const directory = createFolder();
  writeFileSync(join(directory, 'notes.txt'), 'Not a database. '.repeat(20));
  await expect(Database.open(`sqlite:${path}`, { directory })).rejects.toMatchObject({
    code: 'DATABASE_CANNOT_OPEN',
    message: expect.stringContaining(join(directory, path)),
  });
});
