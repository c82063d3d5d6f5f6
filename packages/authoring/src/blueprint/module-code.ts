import { existsSync, readFileSync } from 'node:fs';
import type { SourceLocation } from '@mortise/container';
import type { CodeLoader, ModuleInfo } from '@mortise/module-loader';
import { coreEntry } from './package-entries.ts';

/** A source file of a module, ready to be searched. */
export type CodeFile = Readonly<{ file: string; module: string; /** With its comments blanked. */ text: string }>;
/** Where a value can be imported from, and under which name. */
export type Exported = Readonly<{ file: string; name: string }>;
/** A loaded class, with the file and the module that export it. */
export type FoundClass = Readonly<{ type: unknown; file: string; module: string }>;

const STRING_OR_COMMENT = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[^]*?\*\//g;

/** The code of modules as text, for the names in it that neither YAML nor types show. */
export class ModuleCode {
  readonly files: readonly CodeFile[];
  readonly #loader: CodeLoader;

  constructor(modules: readonly ModuleInfo[], loader: CodeLoader) {
    this.#loader = loader;
    this.files = modules.flatMap(({ name: module }) =>
      loader.listFiles(module, 'src').flatMap((file) => (existsSync(file) ? [readCode(file, module)] : [])),
    );
  }

  /** Each match of a global pattern, with its first group and where that is. */
  search(pattern: RegExp, files = this.files): { found: string; source: SourceLocation; text: string }[] {
    return files.flatMap((code) =>
      [...code.text.matchAll(new RegExp(pattern, 'dg'))].map((match) => ({
        found: match[1]!,
        source: placeAt(code, match.indices![1]![0]),
        text: code.text,
      })),
    );
  }

  /** Where a class or function is exported. */
  async locate(value: unknown): Promise<Exported | undefined> {
    if (typeof value !== 'function') return undefined;
    if (!this.#loader.findExport(value)) await this.findClass(value.name);
    return this.#loader.findExport(value);
  }

  /** A class of that name in a module or in core. */
  async findClass(name: string): Promise<unknown> {
    return (await this.findClasses(name))[0]?.type;
  }

  /** Each exported class of that name, in the order of the modules and then in core. */
  async findClasses(name: string): Promise<FoundClass[]> {
    const declares = new RegExp(`\\bclass ${escapePattern(name)}\\b`);
    const files = this.files.filter(({ text }) => name !== '' && declares.test(text));
    const found: FoundClass[] = [];
    for (const { file, module } of [...files, coreEntry()]) {
      const type = (await this.importQuietly({ file, module }))[name];
      if (typeof type === 'function' && !found.some((each) => each.type === type)) found.push({ type, file, module });
    }
    return found;
  }

  /** A file that cannot be loaded is reported by whatever needs it. */
  importQuietly({ file, module }: Omit<CodeFile, 'text'>): Promise<Readonly<Record<string, unknown>>> {
    return this.#loader.importFile(module, file).catch(() => ({}));
  }

  /** The place of the last pattern in the file that exports the value, each looked for after the one before. */
  async findIn(value: unknown, ...patterns: RegExp[]): Promise<SourceLocation | undefined> {
    const { file } = (await this.locate(value)) ?? {};
    const code = this.files.find((each) => each.file === file);
    if (!code) return undefined;
    let offset = Math.max(0, code.text.search(new RegExp(`\\bclass ${escapePattern((value as Exported).name)}\\b`)));
    for (const pattern of patterns) {
      const further = code.text.slice(offset).search(pattern);
      if (further === -1) return undefined;
      offset += further;
    }
    return placeAt(code, offset);
  }
}

/** Makes text match itself in a regular expression. */
export function escapePattern(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}

/** Matches the text in quotes. */
export function quoted(text: string): RegExp {
  return new RegExp(`['"\`]${escapePattern(text)}['"\`]`);
}

/** Matches where a class declares the method, or a function in a field. */
export function declarationOf(method: string): RegExp {
  const modifiers = '(?:(?:async|static|override|public|protected|private|readonly)\\s+)*';
  return new RegExp(`(?<=(?:^|[{};])\\s*${modifiers})${escapePattern(method)}\\s*[(<=]`, 'm');
}

function readCode(file: string, module: string): CodeFile {
  const blankComment = (found: string): string => (found.startsWith('/') ? found.replace(/./g, ' ') : found);
  return { file, module, text: readFileSync(file, 'utf8').replace(STRING_OR_COMMENT, blankComment) };
}

function placeAt({ file, module, text }: CodeFile, offset: number): SourceLocation {
  const lines = text.slice(0, offset).split('\n');
  return { file, module, line: lines.length, column: lines.at(-1)!.length + 1 };
}
