import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repository, run } from './commands.ts';

export async function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-slow-')));
  process.env.MORTISE_TEST_GIT = await commitWorkingTree(join(scratch, 'mortise'));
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
