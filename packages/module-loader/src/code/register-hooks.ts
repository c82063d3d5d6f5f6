import module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import type * as Esbuild from 'esbuild';
import { PACKAGE_FOLDER } from '../package-folder.ts';
import { Compilation } from './compilation.ts';
import { isNotFound, type RulesUpdate, type Source, SourceRules } from './source-rules.ts';

type Context = Readonly<{ parentURL?: string | undefined; conditions?: Iterable<string> }>;
type Hook<Result> = (target: string, context: Context, next: (target: string, context: Context) => Result) => Result;
/** What newer versions of Node have. */
type InThread = { registerHooks(hooks: { resolve: Hook<{ url: string }>; load: Hook<object> }): unknown };

/** Hooks into Node's loader, and gives the way to tell the hooks of source folders. */
export function registerHooks(): (update: RulesUpdate) => void {
  process.setSourceMapsEnabled(true);
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  // Earlier versions that have them break other hooks, and some CommonJS packages.
  return major > 24 || (major === 24 && minor >= 12) ? inThisThread() : inLoaderThread();
}

function inLoaderThread(): (update: RulesUpdate) => void {
  const { port1, port2 } = new MessageChannel();
  const hooks = pathToFileURL(join(PACKAGE_FOLDER, 'dist/thread-hooks.js'));
  module.register(hooks, { data: { port: port2 }, transferList: [port2] });
  port1.unref();
  return (update) => port1.postMessage(update);
}

/** These also see each require(), which is left alone as it is by the others. */
function inThisThread(): (update: RulesUpdate) => void {
  const rules = new SourceRules();
  const isImport = ({ conditions = [] }: Context): boolean => [...conditions].includes('import');
  (module as unknown as InThread).registerHooks({
    resolve(written, context, next) {
      if (!isImport(context)) return next(written, context);
      const [specifier, parentURL] = rules.redirect(written, context.parentURL);
      try {
        return rules.resolveDirectly(specifier) ?? rules.renew(next(specifier, context));
      } catch (error) {
        if (parentURL === undefined || !isNotFound(error)) throw error;
        try {
          return rules.renew(next(specifier, { ...context, parentURL }));
        } catch {
          throw error;
        }
      }
    },
    load(url, context, next) {
      const source = isImport(context) ? rules.read(url) : undefined;
      if (!source) return next(url, context);
      return { format: 'module', source: source.isTypeScript ? compile(source) : source.text, shortCircuit: true };
    },
  });
  return (update) => rules.update(update);
}

function compile(source: Source): string {
  const job = new Compilation(source);
  const esbuild = (): typeof Esbuild => module.createRequire(import.meta.url)('esbuild') as typeof Esbuild;
  try {
    return job.findCached() ?? job.keep(esbuild().transformSync(source.text, job.options));
  } catch (error) {
    throw job.explain(error);
  }
}
