import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

type Output = { stdout: string; stderr: string };

/** `status` is null if a signal ended the process. */
export type Ended = Readonly<Output & { status: number | null }>;

export type MortiseProcess = Readonly<{
  /** What it has printed so far. */
  output: Readonly<Output>;
  ended: Promise<Ended>;
  /** Sends the signal, SIGTERM by default, and waits for the end. */
  stop: (signal?: NodeJS.Signals) => Promise<Ended>;
  /** Waits for the first match on standard output. Rejects if the process ends without one. */
  printed: (pattern: RegExp) => Promise<string>;
}>;

/** Starts a `mortise` command, which is killed when the test ends. */
export function startMortise(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): MortiseProcess {
  const child = spawn(process.execPath, [findCli(), ...args], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => (output.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => (output.stderr += chunk));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  const stop: MortiseProcess['stop'] = (signal = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await stop('SIGKILL')));
  const printed: MortiseProcess['printed'] = (pattern) =>
    new Promise((resolve, reject) => {
      const look = (): void => {
        const match = output.stdout.match(pattern);
        if (match) resolve(match[0]);
      };
      child.stdout.on('data', look);
      look();
      ended.then(({ stderr }) => reject(new Error(`mortise ${args.join(' ')} ended: ${stderr}`)), reject);
    });
  return { output, ended, stop, printed };
}

function findCli(): string {
  try {
    const manifest = createRequire(join(process.cwd(), 'package.json')).resolve('@mortise/cli/package.json');
    return join(dirname(manifest), 'bin', 'mortise.js');
  } catch (cause) {
    throw new Error(`@mortise/cli cannot be found from ${process.cwd()}. Add it to your devDependencies.`, { cause });
  }
}
