import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repository, run } from './commands.ts';

export async function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-slow-')));
  process.env.MORTISE_TEST_GIT = await commitWorkingTree(join(scratch, 'mortise'));
  process.env.npm_config_better_sqlite3_local_prebuilds = await packSqlite(join(scratch, 'prebuilds'));
  // Clones need not compile again what this checkout has.
  const built = join(repository, '.turbo/cache');
  process.env.TURBO_CACHE_DIR = join(scratch, 'turbo');
  if (existsSync(built)) cpSync(built, process.env.TURBO_CACHE_DIR, { recursive: true });
  return () => rmSync(scratch, { recursive: true, force: true });
}

/** So that changes which are not committed yet are tested too. */
async function commitWorkingTree(folder: string) {
  const files = await run(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((each) => each !== '' && existsSync(join(repository, each))))
    cpSync(join(repository, file), join(folder, file));
  await run(folder, 'git', 'init', '--quiet', '--initial-branch=main');
  await run(folder, 'git', 'add', '--all');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(folder, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--quiet', '--message=Test');
  return folder;
}

/** The workspace's binary as a download that better-sqlite3's installer accepts, to save compiling it for each site. */
async function packSqlite(folder: string) {
  const driver = realpathSync(join(repository, 'packages/database/node_modules/better-sqlite3'));
  const { version } = JSON.parse(readFileSync(join(driver, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  mkdirSync(folder);
  await run(driver, 'tar', '-czf', join(folder, name), 'build/Release/better_sqlite3.node');
  return folder;
}
