import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { CompilerPass } from '@mortise/container';
import { discoverModules, type ModuleCatalog, MortiseError, YamlReader } from '@mortise/module-loader';
import { findSite, isSite } from './find-site.ts';

export type CodebaseOptions = Readonly<{
  /** The site's folder. The default is found by walking up from the working directory. */
  root?: string | undefined;
  /** More folders to look for modules in. */
  modulePaths?: readonly string[] | undefined;
  /** Takes only the modules from the site's folder: its settings, services and config are neither read nor written. */
  isolated?: boolean | undefined;
  /** @internal Runs in each build, after the passes of modules. */
  toolingPass?: CompilerPass | undefined;
}>;

/** Plumbing: a site's folder and the modules found in it, without its database. */
export class Codebase {
  readonly root: string;
  readonly isolated: boolean;
  /** @internal */
  readonly cacheDirectory: string | undefined;
  /** @internal */
  readonly toolingPass: CompilerPass | undefined;
  readonly yaml: YamlReader;
  readonly #folders: readonly string[];

  constructor({ root, modulePaths = [], isolated = false, toolingPass }: CodebaseOptions) {
    const found = root === undefined ? findSite() : resolve(root);
    if (!isolated && (found === undefined || !isSite(found))) {
      throw new MortiseError({
        code: 'SITE_NOT_FOUND',
        message: `There is no site.yml in ${found ?? `${process.cwd()} or any folder above it`}.`,
        hint: "Go to a site's folder, or name one with --site DIR. An empty site.yml is enough to make a site.",
      });
    }
    this.root = realpathSync(found ?? process.cwd());
    this.isolated = isolated;
    this.toolingPass = toolingPass;
    this.cacheDirectory = isolated ? undefined : join(this.root, 'var', 'cache');
    this.yaml = new YamlReader(this.cacheDirectory);
    this.#folders = [
      ...(found === undefined ? [] : [join(this.root, 'modules')]),
      ...modulePaths.map((path) => resolve(path)),
    ];
  }

  /** Looks afresh each time. */
  discover(): ModuleCatalog {
    return discoverModules({ folders: this.#folders, packageRoot: this.root }, this.yaml);
  }
}
