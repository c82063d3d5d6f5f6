import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import type { Starter } from './starter.ts';

/** A packed package. */
export type Tarball = Readonly<{
  bytes: Buffer;
  /** A hash of its files, which is the same however and whenever they were packed. */
  fingerprint: string;
  /** One package of each release has this: authoring, or in the first release cli. */
  starter: Starter | undefined;
}>;

/** Undefined if the file is missing or damaged. */
export function readTarball(file: string): Tarball | undefined {
  try {
    const bytes = readFileSync(file);
    const entries = parseTar(new Uint8Array(gunzipSync(bytes))).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const hash = createHash('sha256');
    for (const { name, text, data = '' } of entries) {
      const content = name === 'package/package.json' ? withSortedDependencies(text) : data;
      hash.update(`${name}\0${content.length}\0`).update(content);
    }
    const starter = entries.find(({ name }) => name === 'package/starter.json');
    return { bytes, fingerprint: hash.digest('hex'), starter: starter && (JSON.parse(starter.text) as Starter) };
  } catch {
    return undefined;
  }
}

/** pnpm does not always pack the dependencies in the same order. */
function withSortedDependencies(manifest: string): string {
  return JSON.stringify(JSON.parse(manifest), (key, value: object) =>
    /dependencies$/i.test(key) ? Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)) : value,
  );
}
