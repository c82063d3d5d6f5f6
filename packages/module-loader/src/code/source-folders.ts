import { readdirSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { HooksMessage, SourceRoot } from './hooks.ts';
import { PACKAGE_FOLDER } from '../package-folder.ts';

// This state belongs to the process and not to a site, because Node's module cache does.
const fingerprints = new Map<string, string>();
let port: MessagePort | undefined;
let generation = 0;

/** Lets the folders' source files be imported. If any has been edited since the last call, all load afresh. */
export function allowSource(roots: readonly SourceRoot[], fingerprint = fingerprintOf): void {
  if (roots.length === 0) return;
  let edited = false;
  for (const { url } of roots) {
    const current = fingerprint(fileURLToPath(url));
    edited ||= (fingerprints.get(url) ?? current) !== current;
    fingerprints.set(url, current);
  }
  if (edited) generation++;
  (port ??= registerHooks()).postMessage({ generation, roots } satisfies HooksMessage);
}

function registerHooks(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  register(pathToFileURL(join(PACKAGE_FOLDER, 'dist/hooks.js')), { data: { port: port2 }, transferList: [port2] });
  process.setSourceMapsEnabled(true);
  port1.unref();
  return port1;
}

function fingerprintOf(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .map((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return fingerprintOf(path);
      const stats = /\.(?:m?[jt]s|json)$/.test(entry.name) ? statSync(path, { throwIfNoEntry: false }) : undefined;
      return stats ? `${path} ${stats.size} ${stats.ctimeMs}\n` : '';
    })
    .join('');
}
