import { readFileSync, realpathSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** A folder of source files, and what its imports may lean on. */
export type SourceRoot = Readonly<{
  /** Ends in a slash. */
  url: string;
  /** Where a package that the folder does not have is looked for. */
  fallbackUrl: string;
  /** Packages that always mean one copy. */
  shared: Readonly<Record<string, string>>;
  cacheDirectory: string | undefined;
}>;

export type RulesUpdate = Readonly<{ generation: number; roots: readonly SourceRoot[] }>;

/** `isTypeScript` says that the text has yet to be compiled. */
export type Source = Readonly<{ text: string; url: string; root: SourceRoot; isTypeScript: boolean }>;

const CODE_URL = /^file:.*\.m?[jt]s$/;
const ESM_SYNTAX = /^\s*(?:import\b\s*[\w{*'"]|export\b\s*[\w{*])/m;

/** What Node's loader hooks do so that modules run from source, wherever their folder is. */
export class SourceRules {
  readonly #roots = new Map<string, SourceRoot>();
  #generation = 0;

  update({ generation, roots }: RulesUpdate): void {
    this.#generation = generation;
    for (const root of roots) this.#roots.set(root.url, root);
  }

  /** What to ask Node for, and from where to ask again if it is not found. */
  redirect(specifier: string, parentURL = ''): [specifier: string, fallbackUrl?: string] {
    const from = this.#rootOf(parentURL);
    if (!from) return [specifier];
    if (Object.hasOwn(from.shared, specifier)) return [from.shared[specifier]!];
    return specifier.startsWith('.') ? [findSource(specifier, parentURL)] : [specifier, from.fallbackUrl];
  }

  /** A source file that is named in full, with no link on the way, needs none of Node's slow search. */
  resolveDirectly(specifier: string): { url: string; shortCircuit: true } | undefined {
    if (!CODE_URL.test(specifier) || !this.#rootOf(specifier)) return undefined;
    try {
      const isReal = pathToFileURL(realpathSync.native(new URL(specifier))).href === specifier;
      return isReal ? this.renew({ url: specifier, shortCircuit: true }) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Node never forgets a URL, so edited code gets a new one. */
  renew<Resolved extends { url: string }>(resolved: Resolved): Resolved {
    const isStale = this.#generation > 0 && this.#rootOf(resolved.url) && !resolved.url.includes('?');
    return isStale ? { ...resolved, url: `${resolved.url}?mortise=${this.#generation}` } : resolved;
  }

  /** Undefined for what is left to Node. The site's package.json, and its "type", have no say in how a module is written. */
  read(url: string): Source | undefined {
    const root = this.#rootOf(url);
    const file = root && fileURLToPath(url);
    if (!file || !/\.(?:m?ts|js)$/.test(file)) return undefined;
    const [text, isTypeScript] = [readFileSync(file, 'utf8'), file.endsWith('ts')];
    return isTypeScript || ESM_SYNTAX.test(text) ? { text, url, root, isTypeScript } : undefined;
  }

  #rootOf(url: string): SourceRoot | undefined {
    for (let end = url.lastIndexOf('/'); end > 0; end = url.lastIndexOf('/', end - 1)) {
      const folder = url.slice(0, end + 1);
      if (this.#roots.has(folder)) return this.#roots.get(folder);
      if (folder.endsWith('/node_modules/')) break;
    }
    return undefined;
  }
}

export function isNotFound(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
}

/** Accepts each way in which TypeScript projects spell an import of `./x.ts`. */
function findSource(specifier: string, parentURL: string): string {
  const endings = ['.ts', '.js', '.mjs', '/index.ts', '/index.js'];
  const candidates = [specifier, specifier.replace(/js$/, 'ts'), ...endings.map((ending) => specifier + ending)];
  return (
    candidates.find((name) => statSync(new URL(name, parentURL), { throwIfNoEntry: false })?.isFile()) ?? specifier
  );
}
