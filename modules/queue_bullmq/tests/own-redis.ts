import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { serverUrl, skipOrFail, tempFolder } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';

/** A server that belongs to one test, which may stop and start it. It keeps nothing on disk, so it comes back empty. */
export async function ownRedis() {
  serverUrl('MORTISE_TEST_REDIS');
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tempFolder()];
  let stop = async (_signal?: NodeJS.Signals) => {};
  onTestFinished(() => stop());
  return {
    url: `redis://127.0.0.1:${port}`,
    stop: (signal?: NodeJS.Signals) => stop(signal),
    async start() {
      const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'ignore'] });
      await once(child, 'spawn').catch(() => skipOrFail('redis-server is not installed.'));
      const ended = once(child, 'exit');
      stop = async (signal = 'SIGKILL') => void (child.kill(signal), await ended);
      let log = '';
      await new Promise<void>((resolve, reject) => {
        child.stdout.on('data', (chunk) => (log += chunk).includes('Ready to accept') && resolve());
        void ended.then(() => reject(new Error(`redis-server has ended: ${log}`)));
      });
    },
  };
}
