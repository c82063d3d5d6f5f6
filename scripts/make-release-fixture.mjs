// Has this checkout write a release's databases, which every later version must open. See docs/releasing.md.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Deployment, Site } from '@mortise/core';
import { installPrograms, releases } from '../tests/support/released-site.mjs';
import { fillSite } from './fixture/content.mjs';
import { databases } from './fixture/databases.mjs';
import { takeInventory } from './fixture/inventory.mjs';

/** @param {string} message */
function refuse(message) {
  console.error(message);
  process.exit(1);
}

const [release = ''] = process.argv.slice(2);
if (!/^\w[\w.-]*$/.test(release)) refuse('Name the release, as in: npm run release-fixture -- 1.0.0');
const target = join(releases, release, 'data');
if (existsSync(target)) refuse(`${target} exists, and a release's data is never made again. Name the new release.`);
if (!existsSync(join(releases, release, 'programs')))
  refuse(`${join(releases, release)} has no programs folder. Copy that of the last release, and add what is new.`);
for (const variable of ['MORTISE_TEST_POSTGRES', 'MORTISE_TEST_MYSQL'])
  if (!process.env[variable]) refuse(`${variable} does not name a server. Set it, or run: source .ci/services`);

// Dead letters and log records would otherwise hold the paths of this checkout.
Error.stackTraceLimit = 0;
const scratch = mkdtempSync(join(tmpdir(), 'mortise-fixture-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

for (const [system, create] of Object.entries(databases)) {
  const root = join(scratch, 'sites', system);
  const folder = join(scratch, 'data', system);
  mkdirSync(folder, { recursive: true });
  Object.assign(process.env, installPrograms(release, root));
  const database = await create(root);
  try {
    const site = await Site.boot({ root, settings: { database: database.url, log: { level: 'silent' } } });
    try {
      const expected = await site.run(async () => ({ ...(await fillSite(site)), ...(await takeInventory(site)) }));
      writeFileSync(join(folder, 'expected.json.gz'), gzipSync(JSON.stringify(expected, undefined, 2)));
      await new Deployment(site).export(join(folder, 'config'));
    } finally {
      await site.close();
    }
    writeFileSync(join(folder, 'database.gz'), gzipSync(await database.dump(), { level: 9 }));
  } finally {
    await database.drop();
  }
}

cpSync(join(scratch, 'data'), target, { recursive: true });
console.log(`Wrote ${target}. Add its checksum to tests/promises/frozen.test.ts.`);
