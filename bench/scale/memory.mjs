// Puts a million requests and a million queue items through one serving process, and reads its heap on the way.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bin, createBlog, writeFiles } from '../apps/sites.mjs';

export const title = 'Memory over a million requests and a million queue items';

export async function measure() {
  const { root, mortise, serving } = createBlog(10_000);
  writeFiles(join(root, 'modules/sink'), {
    'sink.info.yml': 'name: Sink\ntype: module\n',
    'sink.routing.yml':
      "sink.echo:\n  path: /echo/{id}\n  defaults: { _controller: './src/Echo.js::show' }\n  requirements: { _permission: access content }\n",
    'src/Echo.js': 'export class Echo { show({ id }) { return { id }; } }\n',
    'src/Plugin/QueueWorker/Sink.js':
      "export class Sink { static definition = { id: 'sink', concurrency: 100 }; processItem() {} }\n",
  });
  // Small enough to be full before the first reading.
  writeFiles(root, { 'services.yml': 'parameters: { page_cache.max_bytes: 6000000 }\n' });
  mortise('module:enable', 'sink');
  const args = ['--expose-gc', bin, 'script', join(import.meta.dirname, '../apps/soak.mjs')];
  const { stdout } = await promisify(execFile)(process.execPath, args, serving).finally(serving.close);
  return JSON.parse(stdout);
}
