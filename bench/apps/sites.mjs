import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const repository = join(import.meta.dirname, '../..');
export const bin = join(repository, 'packages/cli/bin/mortise.js');
const env = { ...process.env, DATABASE_URL: '' };

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A copy of the default site, as `npm start` serves it, with more files. */
export function createSite(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
  for (const file of ['site.yml', 'package.json', 'config/core.extension.yml'])
    cpSync(join(repository, 'apps/site', file), join(root, file));
  symlinkSync(join(repository, 'apps/site/node_modules'), join(root, 'node_modules'), 'junction');
  writeFiles(root, files);
  return {
    root,
    mortise: (...args) =>
      execFileSync(process.execPath, [bin, ...args], {
        cwd: root,
        env,
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'inherit'],
      }),
    /** The options of a contender that serves it. */
    serving: {
      args: (port) => [bin, 'serve', '--port', port],
      cwd: root,
      env,
      close: () => rmSync(root, { recursive: true }),
    },
  };
}

/** The default site with so many articles by 20 authors. Their database is made once, through the entity API, and kept in var/. */
export function createBlog(count) {
  const kept = join(import.meta.dirname, '../var', `blog-${count}.sqlite`);
  const site = createSite();
  const database = join(site.root, 'var/site.sqlite');
  if (existsSync(kept)) cpSync(kept, database);
  else {
    site.mortise('script', join(import.meta.dirname, 'write-articles.mjs'), String(count));
    cpSync(database, kept);
  }
  return { ...site, database };
}
