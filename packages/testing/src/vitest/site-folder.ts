import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, type InlineModules, moduleFiles } from '../files.ts';
import { requireCore } from '../load-core.ts';
import { type Ended, type MortiseProcess, startMortise } from './mortise-process.ts';
import { tempFolder } from './temp-folder.ts';

/** What a site's folder starts with, besides an empty site.yml. */
export type SiteFolderOptions = Readonly<{
  /** Written to its modules folder, and not enabled. */
  inlineModules?: InlineModules;
  files?: Files;
  /** Added to the environment of its processes. DATABASE_URL is not inherited. */
  env?: Readonly<Record<string, string>>;
  /** Gives it the packages of the working directory's site, and that site's list of enabled modules. */
  inheritPackages?: boolean;
}>;

/** A site on disk. Each function takes the arguments of a `mortise` command, and runs it there in a real process. */
export type SiteFolder = Readonly<{
  root: string;
  /** Does not wait for the end. */
  start: (...args: string[]) => MortiseProcess;
  /** Gives the status and the output, whether or not the command succeeds. */
  run: (...args: string[]) => Promise<Ended>;
  /** Gives standard output, and rejects if the command fails. */
  ok: (...args: string[]) => Promise<string>;
  /** As `ok`, with `--json` added and the output parsed. */
  json: <Parsed = unknown>(...args: string[]) => Promise<Parsed>;
  /** Starts `mortise serve` on a free port, and waits until it listens. */
  serve: (...args: string[]) => Promise<MortiseProcess & Readonly<{ origin: string }>>;
}>;

/** A site for testing commands and whole processes. Its folder and its processes end with the test. */
export function siteFolder({ inlineModules = {}, files, env, inheritPackages }: SiteFolderOptions = {}): SiteFolder {
  const parent = inheritPackages ? findParentSite() : undefined;
  const inherited = parent && readExisting(parent, ['package.json', 'config/core.extension.yml']);
  const root = tempFolder({ 'site.yml': '', ...inherited, ...moduleFiles(inlineModules, 'modules/'), ...files });
  if (parent) symlinkSync(join(parent, 'node_modules'), join(root, 'node_modules'), 'junction');

  const start: SiteFolder['start'] = (...args) =>
    startMortise(args, root, { ...process.env, DATABASE_URL: '', ...env });
  const run: SiteFolder['run'] = (...args) => start(...args).ended;
  const ok: SiteFolder['ok'] = async (...args) => {
    const { status, stdout, stderr } = await run(...args);
    if (status !== 0) throw new Error(`mortise ${args.join(' ')} failed: ${stderr}${stdout}`);
    return stdout;
  };
  const serve: SiteFolder['serve'] = async (...args) => {
    const server = start('serve', '--port', '0', ...args);
    return { ...server, origin: await server.printed(/http:\/\/127\.0\.0\.1:\d+/) };
  };
  return { root, start, run, ok, serve, json: async (...args) => JSON.parse(await ok(...args, '--json')) };
}

function findParentSite(): string {
  const site = requireCore().findSite();
  if (site !== undefined) return site;
  throw new Error(
    `There is no site in or above ${process.cwd()} to inherit packages from. Run the tests in a site's folder, or leave out "inheritPackages".`,
  );
}

function readExisting(folder: string, paths: readonly string[]): Files {
  const existing = paths.filter((path) => existsSync(join(folder, path)));
  return Object.fromEntries(existing.map((path) => [path, readFileSync(join(folder, path))]));
}
