import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TransformFailure, TransformOptions } from 'esbuild';
import { writeCache } from '../write-cache.ts';
import type { Source } from './source-rules.ts';

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

/** One TypeScript file on its way through esbuild, which the caller runs in whichever way it can wait for. */
export class Compilation {
  readonly options: TransformOptions;
  readonly #url: string;
  readonly #key: string;
  readonly #cacheFile: string | undefined;

  constructor({ text, url, root: { cacheDirectory } }: Source) {
    const [sourcefile, target] = [url.split('?')[0]!, `node${process.versions.node}`];
    this.options = { loader: 'ts', format: 'esm', target, sourcefile, sourcemap: 'inline', sourcesContent: false };
    this.#url = url;
    this.#key = hashOf(`${target}\n${text}`);
    // One cache file for each source file, so that edits do not pile up.
    this.#cacheFile = cacheDirectory && join(cacheDirectory, 'code', `${hashOf(sourcefile)}.js`);
  }

  findCached(): string | undefined {
    if (!this.#cacheFile || !statSync(this.#cacheFile, { throwIfNoEntry: false })) return undefined;
    const stored = readFileSync(this.#cacheFile, 'utf8');
    return stored.startsWith(this.#key) ? stored.slice(this.#key.length) : undefined;
  }

  keep({ code }: Readonly<{ code: string }>): string {
    if (this.#cacheFile) writeCache(this.#cacheFile, this.#key + code);
    return code;
  }

  explain(error: unknown): unknown {
    const [first] = (error as TransformFailure).errors ?? [];
    if (!first?.location) return error;
    const source = { file: fileURLToPath(this.#url), line: first.location.line, column: first.location.column + 1 };
    return Object.assign(new SyntaxError(first.text), {
      /** A module's TypeScript cannot be parsed. */
      code: 'CODE_SYNTAX',
      hint: 'Correct the syntax at that line and column. Look just before it for an unclosed bracket or quote.',
      source,
    });
  }
}
