import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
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
  if (edited) {
    generation++;
    forgetCommonJs();
  }
  (tellHooks ??= registerHooks())({ generation, roots });
}

/** These are cached by their path, so a new URL is not enough. */
function forgetCommonJs(): void {
  const { cache } = createRequire(import.meta.url);
  const folders = [...fingerprints.keys()].map((url) => fileURLToPath(url));
  for (const file of Object.keys(cache)) {
    const isSource = (folder: string): boolean =>
      file.startsWith(folder) && !file.includes('node_modules', folder.length);
    if (folders.some(isSource)) delete cache[file];
  }
}

function fingerprintOf(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .map((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return fingerprintOf(path);
      const stats = /\.(?:m?[jt]s|cjs|json)$/.test(entry.name) ? statSync(path, { throwIfNoEntry: false }) : undefined;
      return stats ? `${path} ${stats.size} ${stats.ctimeMs}\n` : '';
    })
    .join('');
}
