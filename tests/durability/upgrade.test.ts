import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Database, Site } from '@mortise/core';
import { databases } from '@mortise/testing/vitest';
import { expect, it, onTestFinished } from 'vitest';
import { useProgramsFolder } from '../promises/programs-site.ts';
import { repository } from '../support/files.ts';
import { releases } from '../support/released-site.mjs';
import { runSql } from '../support/run-sql.mjs';
import { LONG } from './probe-site.ts';

const NODES = process.env.MORTISE_TEST_FULL ? 100_000 : 1500;
/** Far above the ids in the released database. */
const FIRST_ID = 1_000_000;
const FOLDERS = { SQLite: 'sqlite', PostgreSQL: 'postgres', MySQL: 'mysql' };

const root = useProgramsFolder('ed9cac2');

/** Adds pages in format 1, without the index rows that the upgrade drops. */
async function addPages(url: string) {
  const database = await Database.open(url);
  await database.transaction(async () => {
    for (let first = 0; first < NODES; first += 500) {
      const ids = Array.from({ length: 500 }, (_, at) => FIRST_ID + first + at);
      const data = (id: number) =>
        JSON.stringify({ title: `Bulk ${id}`, status: true, uid: 1, body: 'Text. '.repeat(100) });
      await database.query(
        `insert into entity (entity_type, id, langcode, uuid, bundle, revision, published, data) values ${ids.map(() => "('node', ?, 'en', ?, 'page', 1, 1, ?)").join()}`,
        ids.flatMap((id) => [id, crypto.randomUUID(), data(id)]),
      );
      await database.query(
        `insert into entity_revision (entity_type, id, langcode, revision, saved, author, message, data) values ${ids.map(() => "('node', ?, 'en', 1, 0, 0, '', ?)").join()}`,
        ids.flatMap((id) => [id, data(id)]),
      );
    }
    await database.query("update entity_sequence set last_id = ? where entity_type = 'node'", [FIRST_ID + NODES]);
  });
  await database.close();
}

it.each(databases)(
  'the upgrade from format 1 outlives SIGKILL at any point, in a small heap, on $name',
  LONG,
  async ({ name, createUrl }) => {
    const [folder, url] = [join(releases, 'ed9cac2/data', FOLDERS[name]), await createUrl()];
    const dump = gunzipSync(readFileSync(join(folder, 'database.gz')));
    if (name === 'SQLite') writeFileSync(/^sqlite:([^?]*)/.exec(url)![1]!, dump);
    else await runSql(url, dump.toString());
    await addPages(url);
    rmSync(join(root, 'config'), { recursive: true });
    cpSync(join(folder, 'config'), join(root, 'config'), { recursive: true });

    // Each try lives a little longer than the last, until one gets through.
    let [kills, output] = [0, ''];
    for (let lifetime = 600; ; lifetime *= lifetime < 3000 ? 1.15 : 2, kills++) {
      const args = ['--max-old-space-size=128', join(repository, 'packages/cli/bin/mortise.js'), 'deploy'];
      const child = spawn(process.execPath, args, { cwd: root, env: { ...process.env, DATABASE_URL: url } });
      output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
      const timer = setTimeout(() => child.kill('SIGKILL'), lifetime);
      const [status, signal] = await once(child, 'close');
      clearTimeout(timer);
      if (signal === 'SIGKILL') continue;
      expect(status, output).toBe(0);
      break;
    }

    const site = await Site.boot({ root, settings: { database: url, log: { level: 'silent' } } });
    onTestFinished(() => site.close());
    const [database, bulk] = [
      site.container.get('database'),
      () =>
        site.container
          .get('entity_type.manager')
          .getStorage('node')
          .getQuery()
          .accessCheck(false)
          .condition('title', 'Bulk', 'STARTS_WITH'),
    ];
    expect(kills).toBeGreaterThan(2);
    expect([await bulk().count(), await bulk().sort('title', 'DESC').range(0, 1).execute()]).toEqual([
      NODES,
      [FIRST_ID + NODES - 1],
    ]);
    expect(await site.container.get('entity.usage').count({ entityTypeId: 'user', id: 1 })).toBeGreaterThanOrEqual(
      NODES,
    );
    expect((await database.query("select 1 from entity_model where data like '%backlog%'")).rows).toEqual([]);
    expect(
      (await database.query("select 1 from entity_index where coalesce(whole, sort_key) like '%scrypt%'")).rows,
    ).toEqual([]);
    if (process.env.MORTISE_TEST_FULL) expect(output).toMatch(/Indexing the node entities: \d+%/);
  },
);
