import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  type MimeTypeGuesser,
  type ModuleHandler,
  NotFoundHttpError,
  type Request,
  Response,
  type UrlGenerator,
} from '@mortise/core';

type Asset = Readonly<{ bytes: Uint8Array; version: string; modified: string }>;

/** The site's own `assets/` folder is served under a name that no module can have. */
const SITE = '_site';

/** Serves the files in each module's `assets/` folder. `NAME.css` there is linked from every page. */
export class Assets {
  readonly #paths = new Map<string, string>();
  readonly #loaded = new Map<string, Asset>();
  readonly #styleKeys: string[] = [];
  readonly #basePath: string;
  #styles: string[] | undefined;

  constructor(
    modules: ModuleHandler,
    sitePath: string,
    private readonly types: MimeTypeGuesser,
    urls?: UrlGenerator,
  ) {
    this.#basePath = urls?.basePath ?? '';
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
    return (this.#styles ??= this.#styleKeys.map(
      (key) => `${this.#basePath}/assets/${key}?v=${this.#load(key).version}`,
    ));
  }

  serve({ module, file }: { module: string; file: string }, request: Request): Response {
    const { bytes, version, modified } = this.#load(`${module}/${file}`);
    const type = this.types.guessMimeType(file);
    const headers = {
      'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
      'cache-control': request.query.get('v') === version ? 'public, max-age=31536000, immutable' : 'no-cache',
      etag: `"${version}"`,
      'last-modified': modified,
      'accept-ranges': 'bytes',
    };
    return new Response(bytes, { headers }).applyConditions(request);
  }

  #load(key: string): Asset {
    const path = this.#paths.get(key);
    if (path === undefined) throw new NotFoundHttpError();
    if (!this.#loaded.has(key)) {
      const bytes = readFileSync(path);
      const version = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
      const modified = new Date(Math.min(statSync(path).mtimeMs, Date.now())).toUTCString();
      this.#loaded.set(key, { bytes, version, modified });
    }
    return this.#loaded.get(key)!;
  }
}
