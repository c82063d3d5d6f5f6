import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type Files, modulesFiles, repository, tempFolder } from './files.ts';

const bin = join(repository, 'packages/cli/bin/mortise.js');

/** A site's folder, and real `mortise` processes in it. */
export function siteFolder(modules: Record<string, Files> = {}, files: Files = {}, env: Record<string, string> = {}) {
  const root = tempFolder({ 'site.yml': '', ...modulesFiles(modules, 'modules/'), ...files });

  const start = (...args: string[]) => {
    const child = spawn(process.execPath, [bin, ...args], {
      cwd: root,
      env: { ...process.env, DATABASE_URL: '', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => (output.stdout += chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => (output.stderr += chunk));
    const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
    const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended);
    onTestFinished(async () => void (await stop('SIGKILL')));
    /** The first match on standard output. Rejects if the process ends without one. */
    const printed = (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        const look = () => void (pattern.test(output.stdout) && resolve(pattern.exec(output.stdout)![0]));
        child.stdout.on('data', look);
        look();
        void ended.then(({ stderr }) => reject(new Error(`mortise ${args.join(' ')} ended: ${stderr}`)));
      });
    return { output, ended, stop, printed };
  };

  const run = (...args: string[]) => start(...args).ended;
  const ok = async (...args: string[]) => {
    const { status, stdout, stderr } = await run(...args);
    if (status !== 0) throw new Error(`mortise ${args.join(' ')} failed: ${stderr}${stdout}`);
    return stdout;
  };
  const serve = async (...args: string[]) => {
    const server = start('serve', '--port', '0', ...args);
    return { ...server, origin: await server.printed(/http:\/\/127\.0\.0\.1:\d+/) };
  };
  return { root, start, run, ok, serve, json: async (...args: string[]) => JSON.parse(await ok(...args, '--json')) };
}
