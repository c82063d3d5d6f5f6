// Runs in Node's loader thread, and lets modules run from source wherever their folder is.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { writeCache } from '../write-cache.ts';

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

export type HooksMessage = Readonly<{ generation: number; roots: readonly SourceRoot[] }>;

const TYPESCRIPT = /\.m?ts$/;
const ESM_SYNTAX = /^\s*(?:import\s*[\w{*'"]|export\s*[\w{*])/m;

const roots = new Map<string, SourceRoot>();
let generation = 0;
let inbox: MessagePort;

export const initialize: InitializeHook<{ port: MessagePort }> = ({ port }) => {
  inbox = port;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  for (let mail; (mail = receiveMessageOnPort(inbox));) {
    const message = mail.message as HooksMessage;
    generation = message.generation;
    for (const root of message.roots) roots.set(root.url, root);
  }
  const { parentURL = '' } = context;
  const from = rootOf(parentURL);
  if (from && Object.hasOwn(from.shared, specifier)) return next(from.shared[specifier]!, context);

  const resolved = await (async () => {
    if (!from) return next(specifier, context);
    if (specifier.startsWith('.')) return next(findSource(specifier, parentURL), context);
    try {
      return await next(specifier, context);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
      return Promise.resolve(next(specifier, { ...context, parentURL: from.fallbackUrl })).catch(() =>
        Promise.reject(error),
      );
    }
  })();
  // Node never forgets a URL, so edited code gets a new one.
  const renew = generation > 0 && rootOf(resolved.url) && !resolved.url.includes('?');
  return renew ? { ...resolved, url: `${resolved.url}?mortise=${generation}` } : resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const root = rootOf(url);
  const file = root && fileURLToPath(url);
  if (!file || !/\.(?:m?ts|js)$/.test(file)) return next(url, context);
  const text = readFileSync(file, 'utf8');
  if (TYPESCRIPT.test(file)) return { format: 'module', source: await compile(text, url, root), shortCircuit: true };
  // The site's package.json, and its "type", have no say in how a module is written.
  return ESM_SYNTAX.test(text) ? { format: 'module', source: text, shortCircuit: true } : next(url, context);
};

function rootOf(url: string): SourceRoot | undefined {
  for (let end = url.lastIndexOf('/'); end > 0; end = url.lastIndexOf('/', end - 1)) {
    const folder = url.slice(0, end + 1);
    if (roots.has(folder)) return roots.get(folder);
    if (folder.endsWith('/node_modules/')) break;
  }
  return undefined;
}

/** Accepts each way in which TypeScript projects spell an import of `./x.ts`. */
function findSource(specifier: string, parentURL: string): string {
  const endings = ['.ts', '.js', '.mjs', '/index.ts', '/index.js'];
  const candidates = [specifier, specifier.replace(/js$/, 'ts'), ...endings.map((ending) => specifier + ending)];
  return (
    candidates.find((name) => statSync(new URL(name, parentURL), { throwIfNoEntry: false })?.isFile()) ?? specifier
  );
}

async function compile(text: string, url: string, { cacheDirectory }: SourceRoot): Promise<string> {
  const sourcefile = url.split('?')[0]!;
  const target = `node${process.versions.node}`;
  const key = createHash('sha256').update(`${target}\n${text}`).digest('hex');
  // One cache file for each source file, so that edits do not pile up.
  const cached =
    cacheDirectory && join(cacheDirectory, 'code', `${createHash('sha256').update(sourcefile).digest('hex')}.js`);
  if (cached && statSync(cached, { throwIfNoEntry: false })) {
    const stored = readFileSync(cached, 'utf8');
    if (stored.startsWith(key)) return stored.slice(key.length);
  }
  const { transform } = await import('esbuild');
  try {
    const { code } = await transform(text, {
      loader: 'ts',
      format: 'esm',
      target,
      sourcefile,
      sourcemap: 'inline',
      sourcesContent: false,
    });
    if (cached) writeCache(cached, key + code);
    return code;
  } catch (error) {
    const [first] = (error as import('esbuild').TransformFailure).errors ?? [];
    if (!first?.location) throw error;
    const source = { file: fileURLToPath(url), line: first.location.line, column: first.location.column + 1 };
    throw Object.assign(new SyntaxError(first.text), { code: 'CODE_SYNTAX', hint: 'Mend the file.', source });
  }
}
