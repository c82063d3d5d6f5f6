import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { registerHooks } from './register-hooks.ts';
import type { RulesUpdate, SourceRoot } from './source-rules.ts';

// This state belongs to the process and not to a site, because Node's module cache does.
const fingerprints = new Map<string, string>();
let tellHooks: ((update: RulesUpdate) => void) | undefined;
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
  (tellHooks ??= registerHooks())({ generation, roots });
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
