import { join } from 'node:path';
import type { ContainerBuilder, Problem, SourceLocation } from '@mortise/container';
import type { CodeLoader } from '../code/code-loader.ts';
import type { ModuleInfo } from '../modules/module-info.ts';
import { MortiseError, toProblems } from '../mortise-error.ts';
import type { YamlReader } from '../yaml/yaml-reader.ts';
import { ClassResolver } from './class-resolver.ts';
import { readServices } from './read-services.ts';

/**
 * Registers or alters services in code, as the export of a module's `src/NameServiceProvider.ts`. Every module's
 * `register` runs, then every `alter`.
 */
export interface ServiceProvider {
  register?(builder: ContainerBuilder): void | Promise<void>;
  alter?(builder: ContainerBuilder): void | Promise<void>;
}

type Options = Readonly<{
  /** In load order. */
  modules: readonly Pick<ModuleInfo, 'name' | 'path'>[];
  /** The site's own services file, without its ending. It has the last word. */
  siteFile?: string;
  yaml: YamlReader;
  code: CodeLoader;
}>;

type Provider = Readonly<{ provider: ServiceProvider; source: SourceLocation }>;

/** Fills the builder from services files and providers, and gives what is wrong with them. */
export async function loadServices(
  builder: ContainerBuilder,
  { modules, siteFile, yaml, code }: Options,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const classes = new ClassResolver(builder, code);
  const read = (stem: string, module?: string): void => {
    try {
      const file = yaml.find(stem, module);
      if (file) problems.push(...readServices(file, builder, classes.sources));
    } catch (error) {
      problems.push(...toProblems(error));
    }
  };
  const readSiteFile = async (): Promise<void> => {
    if (siteFile !== undefined) read(siteFile);
    await classes.resolve();
  };

  for (const { name, path } of modules) read(join(path, `${name}.services`), name);
  // Read before the providers, so that they see the site's parameters, and again after, to overrule them.
  await readSiteFile();
  const providers: Provider[] = [];
  for (const { name } of modules) {
    providers.push(
      ...(await loadProvider(name, code).catch((error: unknown) => (problems.push(...toProblems(error)), []))),
    );
  }
  for (const step of ['register', 'alter'] as const) {
    for (const { provider, source } of providers) {
      if (!provider[step]) continue;
      builder.attributeChangesTo(() => code.findCaller() ?? source);
      try {
        await provider[step](builder);
      } catch (error) {
        const message = `${provider.constructor.name}.${step}() failed`;
        problems.push(
          ...toProblems(error, {
            code: 'SERVICES_PROVIDER_FAILED',
            message,
            source,
            hint: `Run again with --verbose to see which line of ${step}() threw.`,
          }),
        );
      }
      builder.attributeChangesTo(undefined);
      await classes.resolve(source);
    }
  }
  if (providers.length > 0) await readSiteFile();
  await classes.finish();
  return problems;
}

async function loadProvider(module: string, code: CodeLoader): Promise<Provider[]> {
  const name = `${module.replace(/(?:^|_)+(.?)/g, (_, letter: string) => letter.toUpperCase())}ServiceProvider`;
  const file = code.findFile(module, `src/${name}`);
  if (file === undefined) return [];
  const source = { file, line: 1, column: 1, module };
  const provider = Reflect.construct(await code.loadClass(`./src/${name}`, source), []) as ServiceProvider;
  if (provider.register || provider.alter) return [{ provider, source }];
  const hint = 'Add register(builder) or alter(builder) as an instance method, or delete the file.';
  throw new MortiseError({
    code: 'SERVICES_PROVIDER_FAILED',
    message: `${name} has neither register() nor alter().`,
    source,
    hint,
  });
}
