import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findPackage, type ModuleInfo } from '@mortise/module-loader';
import { corePackageFolder } from '@mortise/runtime/internal';
import type { Node } from 'oxc-parser';
import { nameOf, SourceFile, type Syntax } from './source-file.ts';

/** A folder with a `src` or a `dist` in it, and the module that its code counts as. */
export type CodeFolder = Pick<ModuleInfo, 'name' | 'path'>;

type Package = Readonly<{ module: string; packageName: string | undefined; files: readonly SourceFile[] }>;
type Manifest = Readonly<{ name?: string; dependencies?: Readonly<Record<string, string>> }>;

const CODE_FILE = /(?<!\.(?:test|test-support|spec))\.[cm]?[jt]s$/;
const DECLARATIONS = [
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'ClassDeclaration',
  'VariableDeclarator',
] as const;

/** The code of core and of some modules, read and never run. A package without its source is read from `dist`. */
export class CodeIndex {
  readonly #packages: readonly Package[];

  constructor(folders: readonly CodeFolder[]) {
    this.#packages = [...coreFolders(), ...folders].map(({ name, path }) => ({
      module: name,
      packageName: readManifest(path).name,
      files: listCode(path).map((file) => new SourceFile(file, name)),
    }));
  }

  /** Spares the others from being parsed. */
  filesWith(...words: string[]): SourceFile[] {
    return this.#packages.flatMap(({ files }) => files.filter(({ text }) => words.some((word) => text.includes(word))));
  }

  /** The entries that all files give an interface such as HookMap, by name. The first of a name counts. */
  entriesOf(map: string): Map<string, Syntax> {
    const entries = new Map<string, Syntax>();
    for (const file of this.filesWith(`interface ${map}`)) {
      const declarations = file.nodes('TSInterfaceDeclaration').filter(({ id }) => id.name === map);
      for (const node of declarations.flatMap(({ body }) => body.body)) {
        const name = 'key' in node ? nameOf(node.key) : undefined;
        if (name !== undefined && !entries.has(name)) entries.set(name, { file, node });
      }
    }
    return entries;
  }

  /** The class, interface, type or constant of that name in a module. */
  findInModule(module: string, name: string): Syntax | undefined {
    return findDeclaration(this.#filesOf(module), name);
  }

  /** The declaration that a name, or a type that is only a name, stands for. */
  resolve({ file, node }: Syntax): Syntax | undefined {
    if (node.type === 'TSImportType') return this.#follow(file, node.source.value, nameOf(node.qualifier));
    const name = nameOf(node.type === 'TSTypeReference' ? node.typeName : node);
    if (name === undefined) return undefined;
    for (const { specifiers, source } of file.nodes('ImportDeclaration')) {
      const specifier = specifiers.find(({ local }) => local.name === name);
      const imported = specifier?.type === 'ImportSpecifier' ? nameOf(specifier.imported) : name;
      if (specifier) return this.#follow(file, source.value, imported);
    }
    // Inside `declare module '@mortise/core'`, core's names need no import.
    return findDeclaration([file], name) ?? this.findInModule('core', name);
  }

  /** An index file passes on what others declare, so the rest of the package is searched too. */
  #follow(from: SourceFile, specifier: string, name: string | undefined): Syntax | undefined {
    if (name === undefined) return undefined;
    if (!specifier.startsWith('.')) {
      const isNamed = ({ packageName }: Package): boolean => `${specifier}/`.startsWith(`${packageName}/`);
      const module = specifier === '@mortise/core' ? 'core' : this.#packages.find(isNamed)?.module;
      return module === undefined ? undefined : this.findInModule(module, name);
    }
    const stem = stemOf(resolve(dirname(from.path), specifier));
    const target = this.#packages.flatMap(({ files }) => files.filter(({ path }) => stemOf(path) === stem));
    return findDeclaration(target, name) ?? this.findInModule((target[0] ?? from).module, name);
  }

  #filesOf(module: string): SourceFile[] {
    return this.#packages.flatMap((each) => (each.module === module ? each.files : []));
  }
}

function findDeclaration(files: readonly SourceFile[], name: string): Syntax | undefined {
  const found = files
    .filter(({ text }) => ['interface', 'type', 'class', 'const'].some((word) => text.includes(`${word} ${name}`)))
    .flatMap((file) => file.nodes(...DECLARATIONS).map((node) => ({ file, node })))
    .filter(({ file, node }) => nameOf(node.id) === name && file.ancestorsOf(node).every(isOutermost));
  const isExported = ({ file, node }: Syntax): boolean =>
    file.ancestorsOf(node).some(({ type }) => type.startsWith('Export'));
  return found.find(isExported) ?? found[0];
}

function isOutermost({ type }: Node): boolean {
  return type === 'Program' || type === 'VariableDeclaration' || type.startsWith('Export');
}

/** The packages that @mortise/core is made of. */
function coreFolders(): CodeFolder[] {
  const core = corePackageFolder();
  return Object.keys(readManifest(core).dependencies ?? {})
    .filter((name) => name.startsWith('@mortise/'))
    .toSorted()
    .flatMap((name) => findPackage(name, core) ?? [])
    .map((path) => ({ name: 'core', path }));
}

function readManifest(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) as Manifest;
  } catch {
    // A module in the site's folder needs none.
    return {};
  }
}

function listCode(folder: string): string[] {
  const top = [join(folder, 'src'), join(folder, 'dist')].find((each) => existsSync(each));
  if (top === undefined) return [];
  // A declaration file sorts before its JavaScript, so its types are the ones that are found.
  return readdirSync(top, { recursive: true, encoding: 'utf8' })
    .filter((name) => CODE_FILE.test(name))
    .toSorted()
    .map((name) => join(top, name))
    .filter((file) => existsSync(file));
}

function stemOf(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]s$/, '');
}
