import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { prepareNode } from '../../scripts/other-node.mjs';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const pnpm = join(repository, 'node_modules/.bin/pnpm');

const FROM_THIS_RUN =
  /^(?:npm_(?!config_)|npm_config_(?:local_prefix|user_agent)$|INIT_CWD$|NODE_(?:PATH|ENV)$|VITEST|DATABASE_URL$|BASE_URL$|PORT$|CI$)/;

let nodeFolder: string[] = [];

/** Runs the commands of `work` on another version of Node. */
export async function onNode<T>(version: string, work: () => Promise<T>) {
  nodeFolder = [dirname(prepareNode(version).path)];
  try {
    return await work();
  } finally {
    nodeFolder = [];
  }
}

/** A user's shell, which has no compiler, and in which nothing leads to this checkout. */
function environment() {
  const path = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THIS_RUN.test(name))),
    PATH: [...nodeFolder, ...path].join(delimiter),
    CC: 'false',
    CXX: 'false',
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };
}

/** In a process group of its own, so that `stop` also ends what npm has started. */
export function start(cwd: string, command: string, ...args: string[]) {
  const child = spawn(command, args, { cwd, env: environment(), stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  const output = { stdout: '', all: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => ((output.stdout += chunk), (output.all += chunk)));
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => (output.all += chunk));
  const ended = once(child, 'close').then(([status]) => status as number | null);
  const failure = () => new Error(`${command} ${args.join(' ')} ended with ${child.exitCode}:\n${output.all}`);
  const printed = (pattern: RegExp) =>
    new Promise<string>((resolve, reject) => {
      child.stdout.on('data', () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout)![0]));
      void ended.then(() => reject(failure()));
    });
  const stop = async () => {
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGTERM');
    await ended;
  };
  return { output, ended, failure, printed, stop };
}

/** Gives standard output, or rejects with all that was printed. */
export async function run(cwd: string, command: string, ...args: string[]) {
  const { output, ended, failure } = start(cwd, command, ...args);
  if ((await ended) !== 0) throw failure();
  return output.stdout;
}

export function mortise(cwd: string, ...args: string[]) {
  return run(cwd, join(cwd, 'node_modules/.bin/mortise'), ...args);
}

/** Starts the site by its own script, and gives the text of each page. */
export async function fetchPages(site: string, packageManager: string, ...paths: string[]) {
  const server = start(site, packageManager, 'start', ...(packageManager === 'npm' ? ['--'] : []), '--port', '0');
  try {
    const origin = await server.printed(/http:\/\/127\.0\.0\.1:\d+(?=\s)/);
    return await Promise.all(
      paths.map((path) => fetch(origin + path).then(async (got) => `${got.status} ${await got.text()}`)),
    );
  } finally {
    await server.stop();
  }
}

/** A clone of the working tree as it was when the tests began, installed and ready to build. */
export async function cloneInto(folder: string) {
  await run(repository, 'git', 'clone', '--quiet', process.env.MORTISE_TEST_GIT!, folder);
  await run(folder, pnpm, 'install', '--frozen-lockfile', '--ignore-scripts');
  return folder;
}
