import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';

export type Exports = Readonly<Record<string, unknown>>;

const require = createRequire(import.meta.url);
/** Each answer from the loader thread wakes every import that is waiting, so only a few run at once. */
const LANES = 16;

/** Imports each file once, in the quickest way that will do. */
export class Importer {
  readonly #loaded = new Map<string, Exports>();
  readonly #started = new Map<string, Promise<Exports>>();
  readonly #lanes: Promise<Exports>[] = [];

  /** By URL. */
  get loaded(): ReadonlyMap<string, Exports> {
    return this.#loaded;
  }

  /** `isPlain` says that the file needs nothing from the loader hooks. */
  async load(url: string, isPlain: boolean): Promise<Exports> {
    const exports = this.#loaded.get(url) ?? (isPlain ? requireNow(url) : undefined) ?? (await this.#import(url));
    this.#loaded.set(url, exports);
    return exports;
  }

  #import(url: string): Promise<Exports> {
    let importing = this.#started.get(url);
    if (!importing) {
      const lane = this.#started.size % LANES;
      const start = (): Promise<Exports> => import(url) as Promise<Exports>;
      importing = this.#lanes[lane] = this.#lanes[lane]?.then(start, start) ?? start();
      this.#started.set(url, importing);
    }
    return importing;
  }
}

/** Quicker than import(). Undefined for CommonJS, and for whatever import() has to wait for or explain. */
function requireNow(url: string): Exports | undefined {
  try {
    const loaded: unknown = require(fileURLToPath(url));
    return isModuleNamespaceObject(loaded) ? (loaded as Exports) : undefined;
  } catch {
    return undefined;
  }
}
