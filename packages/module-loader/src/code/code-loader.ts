import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { didYouMean, type ServiceClass, type SourceLocation } from '@mortise/container';
import type { ModuleCatalog } from '../modules/module-catalog.ts';
import type { ModuleInfo } from '../modules/module-info.ts';
import { findPackage } from '../modules/packages.ts';
import { MortiseError, toProblems } from '../mortise-error.ts';
import { type ClassSpec, parseClassSpec, stemOf } from './class-spec.ts';
import { CodeFiles, type Folder } from './code-files.ts';
import { findCaller } from './find-caller.ts';
import { type Exports, Importer } from './importer.ts';
import { allowSource } from './allow-source.ts';

type Options = Readonly<{
  catalog: ModuleCatalog;
  /** The site's folder, whose packages local modules may import. */
  root: string;
  /** The folder of the running @mortise/core, which is the one that every module gets. */
  core?: string | undefined;
  /** The folder that the paths of the module `core` start from. The default is `core`. */
  coreModule?: string | undefined;
  cacheDirectory?: string | undefined;
}>;

const FORMS = "Write ./src/File.ts, ./src/File.ts#Export, 'package#Export' or Drupal\\module\\File.";

/** Imports the code of modules: local ones from source, packages from `dist/`. One loader serves one build. */
export class CodeLoader {
  readonly #options: Options;
  /** By folder. */
  readonly #needsHooks = new Map<string, boolean>();
  readonly #files = new CodeFiles();
  readonly #importer = new Importer();

  /** `modules` are checked for edits together, so that none is left holding another's old classes. */
  constructor(modules: readonly ModuleInfo[], options: Options) {
    this.#options = options;
    this.#allow(modules);
  }

  /** The file that a path such as `src/Foo` or `./src/Foo.ts` stands for in the module, if there is one. */
  findFile(module: string | undefined, path: string): string | undefined {
    return this.#files.find(this.#folder(module), path);
  }

  /** The code files in one of the module's folders, such as `src/Plugin/Block`, at any depth. */
  listFiles(module: string, path: string): string[] {
    return this.#files.list(this.#folder(module), path);
  }

  /** Imports a file that `findFile` or `listFiles` gave. */
  async importFile(module: string | undefined, file: string): Promise<Exports> {
    const folder = this.#folder(module);
    if (module !== undefined) this.#allow([folder]);
    // A loose file, such as a script, makes its own folder a source folder, without a walk through all of it.
    else allowSource([this.#sourceRoot(dirname(file))], () => '');
    const source = { file, line: 1, column: 1, ...(module !== undefined && { module }) };
    return this.#import(pathToFileURL(file).href, source, this.#needsHooks.get(folder.path) === false);
  }

  /** The export that the text names. A relative path starts from the module of `source`, or else from the site. */
  async load(text: string, source: SourceLocation | undefined): Promise<unknown> {
    const spec = parseClassSpec(text);
    if (!spec)
      throw new MortiseError({
        code: 'CODE_INVALID_NAME',
        message: `"${text}" does not say where a class is.`,
        source,
        hint: FORMS,
      });
    const [exports, place] = await this.#importSpec(spec, text, source);
    const name = spec.exportName ?? stemOf(place);
    const fallback = exports.default as Exports | undefined;
    const found =
      exports[name] ?? (typeof fallback === 'function' && spec.exportName === undefined ? fallback : fallback?.[name]);
    if (found !== undefined) return found;
    const names = Object.keys(exports);
    throw new MortiseError({
      code: 'CODE_MISSING_EXPORT',
      message: `${place} has no export "${name}".`,
      source,
      hint: `${didYouMean(name, names)}It exports ${names.slice(0, 20).join(', ') || 'nothing'}. Name the export like the file, or write FILE#Export.`,
    });
  }

  async loadClass(text: string, source: SourceLocation | undefined): Promise<ServiceClass> {
    const found = await this.load(text, source);
    if (typeof found === 'function' && found.prototype !== undefined) return found as ServiceClass;
    throw new MortiseError({
      code: 'CODE_NOT_A_CLASS',
      message: `"${text}" is not a class.`,
      source,
      hint: 'Export a class under that name.',
    });
  }

  /** Where a class or function is exported, among the files that this loader has imported. */
  findExport(value: unknown): Readonly<{ file: string; name: string }> | undefined {
    for (const [url, exports] of this.#importer.loaded) {
      const name = Object.keys(exports).find((key) => exports[key] === value);
      if (name !== undefined && url.startsWith('file:')) return { file: fileURLToPath(url), name };
    }
    return undefined;
  }

  /** The line of a module's code that led to this call. */
  findCaller(): SourceLocation | undefined {
    return findCaller(this.#options.catalog.all());
  }

  async #importSpec(
    spec: ClassSpec,
    text: string,
    source: SourceLocation | undefined,
  ): Promise<[Exports, place: string]> {
    if (spec.kind === 'package') {
      const url = await this.#resolvePackage(spec.specifier, source);
      return [await this.#import(url, source), spec.specifier];
    }
    const module = spec.module ?? source?.module;
    if (spec.module !== undefined && !this.#options.catalog.get(spec.module)) {
      const hint = `${didYouMean(
        spec.module,
        this.#options.catalog.all().map(({ name }) => name),
      )}Name a class of one of this site's modules. Drupal's own classes do not exist here.`;
      throw new MortiseError({
        code: 'CODE_MISSING_FILE',
        message: `The class ${text} would be in a module "${spec.module}", and there is none.`,
        source,
        hint,
      });
    }
    const file = this.findFile(module, spec.path);
    if (file === undefined) throw this.#missingFile(module, spec.path, text, source);
    return [await this.importFile(module, file), file];
  }

  async #resolvePackage(specifier: string, source: SourceLocation | undefined): Promise<string> {
    if (specifier === '@mortise/core' && this.#options.core) return this.#coreUrl();
    // Node's own import.meta.resolve cannot start from another folder without a flag.
    const { resolve: resolveFrom } = await import('import-meta-resolve');
    let failure: unknown;
    for (const folder of [this.#folder(source?.module).path, this.#options.root]) {
      try {
        return resolveFrom(specifier, pathToFileURL(folder + sep).href);
      } catch (error) {
        failure ??= error;
      }
    }
    const hint = "Add it to the module's or the site's package.json, and install it.";
    throw new MortiseError({
      code: 'CODE_MISSING_PACKAGE',
      message: `The package "${specifier}" was not found.`,
      source,
      hint,
      cause: failure,
    });
  }

  async #import(url: string, source: SourceLocation | undefined, isPlain = false): Promise<Exports> {
    try {
      return await this.#importer.load(url, isPlain);
    } catch (error) {
      const name = url.startsWith('file:') ? fileURLToPath(url) : url;
      const hint = 'Check the imports and top-level code of that file. Run again with --verbose for the stack trace.';
      throw new MortiseError(
        toProblems(error, {
          code: 'CODE_LOAD_FAILED',
          message: `${name} cannot be loaded`,
          source: placeOf(error, source),
          hint,
        }),
      );
    }
  }

  #missingFile(
    module: string | undefined,
    path: string,
    text: string,
    source: SourceLocation | undefined,
  ): MortiseError {
    const folder = this.#folder(module);
    const files = module === undefined ? [] : this.listFiles(module, 'src');
    const known = files.map((file) => `./${relative(folder.path, file).replaceAll(sep, '/').replace(/^dist/, 'src')}`);
    return new MortiseError({
      code: 'CODE_MISSING_FILE',
      message: `The file of ${text} was not found: there is no ${this.#files.place(folder, path)}${/\.\w+$/.test(path) ? '' : '.ts'}.`,
      source,
      hint: `${didYouMean(path, known)}${this.#files.isBuilt(folder) ? 'This module runs from dist/, so build it.' : "A path starts from the module's folder."}`,
    });
  }

  #folder(module: string | undefined): Folder {
    const { catalog, root, core, coreModule = core } = this.#options;
    if (module === 'core' && coreModule !== undefined) return { name: module, path: coreModule, packaged: true };
    return (module === undefined ? undefined : catalog.get(module)) ?? { name: '', path: root, packaged: false };
  }

  /** Node's hooks slow every later import, so they are left out for a package that needs nothing from them. */
  #allow(folders: readonly Folder[]): void {
    const { core, coreModule = core } = this.#options;
    const fresh = folders.filter(({ path }) => !this.#needsHooks.has(path));
    const needsHooks = (folder: Folder): boolean => {
      if (folder.path === coreModule) return false;
      if (!folder.packaged || !this.#files.isBuilt(folder)) return true;
      return core !== undefined && findPackage('@mortise/core', folder.path) !== core;
    };
    for (const folder of fresh) this.#needsHooks.set(folder.path, needsHooks(folder));
    allowSource(fresh.filter(({ path }) => this.#needsHooks.get(path)).map(({ path }) => this.#sourceRoot(path)));
  }

  #sourceRoot(path: string): Parameters<typeof allowSource>[0][number] {
    const { root, core, cacheDirectory } = this.#options;
    return {
      url: pathToFileURL(path + sep).href,
      fallbackUrl: pathToFileURL(root + sep).href,
      shared: core === undefined ? {} : { '@mortise/core': this.#coreUrl() },
      cacheDirectory,
    };
  }

  #coreUrl(): string {
    return pathToFileURL(join(this.#options.core!, 'dist', 'index.js')).href;
  }
}

/** The line on which a file threw while it loaded, if the stack shows it. */
function placeOf(error: unknown, source: SourceLocation | undefined): SourceLocation | undefined {
  if (!source || !(error instanceof Error)) return source;
  for (const name of [source.file, pathToFileURL(source.file).href]) {
    const [, line, column = '1'] =
      /^(?:\?mortise=\d+)?:(\d+)(?::(\d+))?/.exec(
        error.stack?.split(name).find((rest, index) => index > 0 && /^[?:]/.test(rest)) ?? '',
      ) ?? [];
    if (line !== undefined) return { ...source, line: Number(line), column: Number(column) };
  }
  return source;
}
