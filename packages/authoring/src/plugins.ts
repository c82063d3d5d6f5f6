import type { Problem, ServiceClass, SourceLocation } from '@mortise/container';
import type { MaybePromise } from '@mortise/dispatcher';
import type { ModuleInfo, Shape, YamlNode } from '@mortise/module-loader';
import type { RouteCollection } from '@mortise/routing';
import type { PluginDefinition } from '@mortise/runtime';

/** What `mortise check` reports. Only an error fails it. */
export type Finding = Problem & Readonly<{ severity: 'error' | 'warning' }>;

/** A site as its files describe it, with no database and no service constructed. */
export interface Blueprint {
  /** In load order. */
  readonly modules: readonly ModuleInfo[];
  /** Those of the routing files as they were written, less any that wait for a module. */
  readonly routes: RouteCollection;
  /** By name: the site's config folder, over the defaults of its modules. */
  readonly config: ReadonlyMap<string, YamlNode>;
  /** Each module's `NAME.kind.yml` that can be read. */
  findYaml(kind: string): YamlNode[];
  /** The plugins in `src/Plugin/TYPE`, before any alter hook. */
  findPlugins<Declared = object>(type: string): PluginDefinition<Declared>[];
  /** The first group of each match, outside comments, in the code of one module or else of all local ones. */
  searchCode(pattern: RegExp, module?: string): Readonly<{ found: string; source: SourceLocation }>[];
  /** Takes any of the three ways to name a class. A relative path starts from the module of `source`. */
  loadClass(name: string, source: SourceLocation | undefined): Promise<ServiceClass>;
}

/** The `static definition` of a class in `src/Plugin/Check`. */
export type CheckDefinition = Readonly<{
  id: string;
  /** The shape of each kind of `NAME.kind.yml` that the module reads. */
  files?: Readonly<Record<string, Shape>>;
  /** The keys of a route's `defaults` and `options` that the module gives a meaning to. */
  routeKeys?: readonly string[];
}>;

/** Adds to `mortise check` and to the generated types. It is constructed with no arguments. */
export interface Check {
  check?(site: Blueprint): MaybePromise<readonly Finding[]>;
  /** The class that the module's converters turn a route's parameter into, if they take it. */
  findParameterClass?(site: Blueprint, name: string, definition: Record<string, unknown>): ServiceClass | undefined;
  /** TypeScript declarations, such as a `declare module` block. */
  declareTypes?(site: Blueprint): MaybePromise<string>;
}

/** The `static definition` of a class in `src/Plugin/Generator`. It becomes `mortise generate:ID`. */
export type GeneratorDefinition = Readonly<{
  id: string;
  description: string;
  /** An example of a name, for the help and the prompt. Empty if the generator takes none. */
  example: string;
  /** Its flags by name, besides --module and --name. One without a default has to be given. */
  options?: Readonly<Record<string, Readonly<{ description: string; default?: string }>>>;
}>;

/** What the user asked a generator for: a name in three spellings, and the values of its flags. */
export type GeneratorInput = Readonly<{
  /** The name that was asked for, as in `mail_sender`. */
  name: string;
  /** The same as in `MailSender`. */
  className: string;
  /** The same as in `Mail sender`. */
  label: string;
  options: Readonly<Record<string, string>>;
}>;

/** The changes to a module, which are written together or not at all. */
export interface ModuleDraft {
  /** The module's machine name. */
  readonly name: string;
  /** Refuses a file that exists. */
  addFile(path: string, content: string): void;
  /** Adds a key to `NAME.kind.yml`, under the keys before it, and refuses one that exists. `value` is YAML. */
  addYaml(kind: string, keys: readonly string[], value: string): void;
  /** Adds it to the info file, unless it is there. */
  addDependency(module: string): void;
  /** Adds `tests/NAME.test.ts` with one test, whose body has a test `site` with the module enabled. */
  addTest(name: string, title: string, body: string, imports?: string): void;
  /** A line to print afterwards. */
  addNote(text: string): void;
}

/** Writes code into a module. It is constructed with no arguments. */
export interface Generator {
  generate(module: ModuleDraft, input: GeneratorInput): MaybePromise<void>;
}
