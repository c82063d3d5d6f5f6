import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type MimeTypeGuesser, type ModuleHandler, NotFoundHttpError, type Request, Response } from '@mortise/core';

type Asset = Readonly<{ bytes: Uint8Array; version: string }>;

/** The site's own `assets/` folder is served under a name that no module can have. */
const SITE = '_site';

/** Serves the files in each module's `assets/` folder. `NAME.css` there is linked from every page. */
export class Assets {
  readonly #paths = new Map<string, string>();
  readonly #loaded = new Map<string, Asset>();
  readonly #styleKeys: string[] = [];
  #styles: string[] | undefined;

  constructor(
    modules: ModuleHandler,
    sitePath: string,
    private readonly types: MimeTypeGuesser,
  ) {
    for (const { name, path } of [...modules.getModuleList(), { name: SITE, path: sitePath }]) {
      const folder = join(path, 'assets');
      for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
        if (!entry.isFile() || entry.name.startsWith('.')) continue;
        this.#paths.set(`${name}/${entry.name}`, join(folder, entry.name));
        if (entry.name === `${name === SITE ? 'site' : name}.css`) this.#styleKeys.push(`${name}/${entry.name}`);
      }
    }
  }

  /** In load order, each with a version that changes with its content. */
  getStyleUrls(): readonly string[] {
    return (this.#styles ??= this.#styleKeys.map((key) => `/assets/${key}?v=${this.#load(key).version}`));
  }

  serve({ module, file }: { module: string; file: string }, request: Request): Response {
    const { bytes, version } = this.#load(`${module}/${file}`);
    const type = this.types.guessMimeType(file);
    const headers = {
      'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
      'cache-control': request.query.get('v') === version ? 'public, max-age=31536000, immutable' : 'no-cache',
      etag: `"${version}"`,
    };
    return request.headers.get('if-none-match') === headers.etag
      ? new Response(null, { status: 304, headers })
      : new Response(bytes, { headers });
  }

  #load(key: string): Asset {
    const path = this.#paths.get(key);
    if (path === undefined) throw new NotFoundHttpError();
    if (!this.#loaded.has(key)) {
      const bytes = readFileSync(path);
      this.#loaded.set(key, { bytes, version: createHash('sha256').update(bytes).digest('hex').slice(0, 12) });
    }
    return this.#loaded.get(key)!;
  }
}
