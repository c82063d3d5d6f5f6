import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { describeDatabase } from '../src/install/describe-database.ts';

it.each([
  ['sqlite:var/a#b.sqlite?synchronous=off', resolve('/site/var/a#b.sqlite')],
  ['sqlite::memory:', 'memory'],
  ['postgres://ada:s@cret@127.0.0.1:5432/site?sslmode=require', 'postgres://127.0.0.1:5432/site'],
  ['mysql://127.0.0.1/site?user=ada@home&password=secret', 'mysql://127.0.0.1/site'],
])('says where %s is, without a password', (url, place) => {
  expect(describeDatabase(url, '/site')).toBe(place);
});
