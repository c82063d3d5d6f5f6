import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MortiseError, type YamlNode } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import { corePackageFolder } from '@mortise/runtime/internal';
import { insertYaml, nest } from '../files/edit-yaml.ts';
import { decode, encodeLike } from '../files/encoding.ts';
import type { ModuleDraft } from '../plugins.ts';
import { quote } from './names.ts';

/** `before` is undefined for a new file. */
type Change = { before: Buffer | undefined; text: string; added: string[] };

/** A file that a draft creates or updates, with the text that it adds. */
export type DraftedFile = Readonly<{ file: string; isNew: boolean; added: string }>;

/** The changes that a generator wants, kept in memory until all of them are known to be possible. */
export class Draft implements ModuleDraft {
  readonly #changes = new Map<string, Change>();
  readonly #notes: string[] = [];
  readonly #dependencies: Set<string>;

  constructor(
    readonly name: string,
    readonly folder: string,
    private readonly codebase: Codebase,
  ) {
    const known = codebase.discover().get(name)?.dependencies ?? [];
    this.#dependencies = new Set(['core', name, ...known.map((dependency) => dependency.name)]);
  }

  addFile(path: string, content: string): void {
    const file = resolve(this.folder, path);
    if (!file.startsWith(this.folder + sep)) throw new RangeError(`${path} is outside the module's folder.`);
    // A JavaScript file of the same name stands for the same class.
    const twins = file.endsWith('.ts')
      ? ['.js', '.mjs', '.mts', '.cjs'].map((ending) => file.slice(0, -3) + ending)
      : [];
    const taken = [file, ...twins].find(
      (each) => this.#changes.has(each) || lstatSync(each, { throwIfNoEntry: false }),
    );
    if (taken !== undefined) throw wouldOverwrite(`${taken} exists already.`);
    const kind = new RegExp(`^${this.name}\\.(.+)\\.yml$`).exec(path)?.[1];
    const text = (kind === undefined ? '' : this.#schemaLine(kind)) + content;
    this.#changes.set(file, { before: undefined, text, added: [text] });
  }

  addYaml(kind: string, keys: readonly string[], value: string): void {
    const existing = this.#find(kind);
    const taken = keys.reduce<YamlNode | undefined>((node, key) => node?.get(key), existing);
    if (taken) throw wouldOverwrite(`"${keys.at(-1)}" exists already.`, taken.keySource);
    const path = kind === 'routing' ? this.codebase.yaml.parse(value, 'The route').get('path')?.text : undefined;
    const rival = existing?.entries().find(([, route]) => path !== undefined && route.get('path')?.text === path);
    if (rival) throw wouldOverwrite(`The route "${rival[0]}" has the path ${path} already.`, rival[1].keySource);
    // The generated test fetches the service, so it has to be public.
    const isHidden =
      existing?.get('services')?.get('_defaults')?.get('public')?.value === false && keys[0] === 'services';
    this.#insert(kind, keys.slice(0, -1), nest(keys.slice(-1), isHidden ? `${value}\npublic: true` : value));
  }

  addDependency(module: string): void {
    if (this.#dependencies.has(module)) return;
    if (this.codebase.discover().dependentsOf(this.name).includes(module)) {
      const message = `Module "${this.name}" would need "${module}", which needs "${this.name}" itself.`;
      throw new MortiseError({
        code: 'MODULE_DEPENDENCY_CYCLE',
        message,
        hint: `Choose a module that "${module}" does not depend on, with --module. Nothing was written.`,
      });
    }
    this.#dependencies.add(module);
    this.#insert('info', ['dependencies'], `- ${module}`);
    this.addNote(`"${this.name}" now needs "${module}". Where that is off, run "npx mortise module:enable ${module}".`);
  }

  addTest(name: string, title: string, body: string, imports = ''): void {
    this.addFile(
      `tests/${name}.test.ts`,
      `import { createTestSite } from '@mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
${imports === '' ? '' : `${imports}\n`}
it(${quote(title)}, async () => {
  const site = await createTestSite({ modulePaths: [new URL('..', import.meta.url)], modules: ['${this.name}'] });
  onTestFinished(() => site.close());

${body.trimEnd().replace(/^(?=.)/gm, '  ')}
});
`,
    );
    this.addNote(`Run its test with "npx vitest run ${this.name}/tests/${name}".`);
  }

  addNote(text: string): void {
    this.#notes.push(text);
  }

  /** What to tell the author once the files are written. */
  get notes(): readonly string[] {
    return this.#notes;
  }

  get files(): DraftedFile[] {
    return [...this.#changes].map(([file, { before, added }]) => ({ file, isNew: !before, added: added.join('\n') }));
  }

  /** Writes all files. If one fails, it restores those already written. */
  write(): void {
    const done: [string, Change][] = [];
    try {
      for (const [file, change] of this.#changes) {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, encodeLike(change.before, change.text), { flag: change.before ? 'w' : 'wx' });
        done.push([file, change]);
      }
    } catch (cause) {
      for (const [file, { before }] of done) {
        if (before) writeFileSync(file, before);
        else rmSync(file);
      }
      const message = `The files cannot be written: ${(cause as Error).message}`;
      const hint = `Check that you may write to ${this.folder} and that its disk has room. Nothing was changed.`;
      throw new MortiseError({ code: 'GENERATOR_CANNOT_WRITE', message, hint, cause });
    }
  }

  /** Throws if the file cannot be read, as there is then no telling where to add to it. */
  #find(kind: string): YamlNode | undefined {
    return this.codebase.yaml.find(join(this.folder, `${this.name}.${kind}`), this.name);
  }

  #insert(kind: string, keys: readonly string[], addition: string): void {
    const existing = this.#find(kind)?.source.file;
    const file = existing ?? join(this.folder, `${this.name}.${kind}.yml`);
    if (existing === undefined && !this.#changes.has(file)) {
      return this.addFile(`${this.name}.${kind}.yml`, `${nest(keys, addition)}\n`);
    }
    const before = existing === undefined ? undefined : readFileSync(existing);
    const change = this.#changes.get(file) ?? { before, text: decode(before!), added: [] };
    const text = insertYaml(change.text, keys, addition);
    if (text === undefined) {
      throw new MortiseError({
        code: 'GENERATOR_CANNOT_EDIT',
        message: `This cannot be added without rewriting the file:\n${nest(keys, addition)}`,
        source: { file, line: 1, column: 1 },
        hint: 'Write that part of the file as a plain block, and run this again. Nothing was written.',
      });
    }
    this.#changes.set(file, { before, text, added: [...change.added, addition] });
  }

  /** Tells editors where the file's JSON Schema is, by a path that an upgrade does not change. */
  #schemaLine(kind: string): string {
    const { root } = this.codebase;
    const name = join('schemas', `${kind}.schema.json`);
    const owner = [
      corePackageFolder(),
      ...this.codebase
        .discover()
        .all()
        .map(({ path }) => path),
    ].find((path) => existsSync(join(path, name)));
    if (owner === undefined) return '';
    const manifest = join(owner, 'package.json');
    const packageName = existsSync(manifest)
      ? (createRequire(manifest)('./package.json') as { name?: string }).name
      : '';
    const installed = join(root, 'node_modules', packageName ?? '');
    const file = join(existsSync(installed) && realpathSync(installed) === owner ? installed : owner, name);
    const near = relative(this.folder, file);
    return `# yaml-language-server: $schema=${isAbsolute(near) ? pathToFileURL(file).href : near.replaceAll(sep, '/')}\n`;
  }
}

/** The error for a file or key that exists already. */
export function wouldOverwrite(message: string, source?: YamlNode['source']): MortiseError {
  return new MortiseError({
    code: 'GENERATOR_WOULD_OVERWRITE',
    message,
    source,
    hint: 'Choose another name. Nothing was written.',
  });
}
