// Runs in Node's loader thread, on the versions that have no hooks in the process's own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { Compilation } from './compilation.ts';
import { isNotFound, type RulesUpdate, type Source, SourceRules } from './source-rules.ts';

const rules = new SourceRules();
let inbox: MessagePort;

export const initialize: InitializeHook<{ port: MessagePort }> = ({ port }) => {
  inbox = port;
};

export const resolve: ResolveHook = async (written, context, next) => {
  for (let mail; (mail = receiveMessageOnPort(inbox));) rules.update(mail.message as RulesUpdate);
  const [specifier, parentURL] = rules.redirect(written, context.parentURL);
  try {
    return rules.resolveDirectly(specifier) ?? rules.renew(await next(specifier, context));
  } catch (error) {
    if (parentURL === undefined || !isNotFound(error)) throw error;
    return rules.renew(
      await Promise.resolve(next(specifier, { ...context, parentURL })).catch(() => Promise.reject(error)),
    );
  }
};

export const load: LoadHook = async (url, context, next) => {
  const source = rules.read(url);
  if (!source) return next(url, context);
  return { format: 'module', source: source.isTypeScript ? await compile(source) : source.text, shortCircuit: true };
};

async function compile(source: Source): Promise<string> {
  const job = new Compilation(source);
  try {
    return job.findCached() ?? job.keep(await (await import('esbuild')).transform(source.text, job.options));
  } catch (error) {
    throw job.explain(error);
  }
}
