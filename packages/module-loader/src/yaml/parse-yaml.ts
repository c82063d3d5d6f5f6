import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { MortiseError } from '../mortise-error.ts';
import { explainSyntax, NO_BREAK_SPACE } from './explain-syntax.ts';
import type { Parsed } from './yaml-node.ts';

type Entries = Map<string, Readonly<{ line: number; column: number; value: Parsed }>>;

const MAX_DEPTH = 100;
const MAX_VALUES_FROM_ALIASES = 100_000;
const TOO_DEEP = [
  'YAML_TOO_DEEP',
  `Values are nested more than ${MAX_DEPTH} deep.`,
  'Flatten them, and check that no alias is used inside its own anchor.',
] as const;

export function parseYaml(text: string, file: string): Parsed {
  return new Parse(text, file).run();
}

class Parse {
  // Loaded on first use, as a site whose files are all cached never needs it.
  readonly #yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  readonly #lines = new this.#yaml.LineCounter();
  readonly #targets = new Map<Yaml.Alias, Yaml.ParsedNode>();
  readonly #anchors = new Map<string, Yaml.ParsedNode>();
  readonly #text: string;
  readonly #file: string;
  #valuesFromAliases = 0;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  run(): Parsed {
    // The library's own check for repeated keys takes quadratic time, so #readMap does it.
    const composer = new this.#yaml.Composer({ uniqueKeys: false, resolveKnownTags: false });
    const [document, ...others] = [...composer.compose(this.#tokens(), true, this.#text.length)];
    const error = [document!, ...others].flatMap(({ errors }) => errors)[0];
    if (error) {
      const { line, col } = this.#lines.linePos(error.pos[0]);
      const lineText = this.#text.split('\n')[line - 1] ?? '';
      const { code, message, hint } = explainSyntax(error, lineText, lineText.slice(col - 1));
      this.#fail(error.pos[0], code, message, hint);
    }
    const second = others.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
    if (second) this.#fail(second.range[0], 'YAML_SYNTAX', 'A second document starts here.', 'Remove the "---".');
    return this.#convert(document!.contents, 0, 0, false);
  }

  /** Feeds the parser piece by piece, to refuse deep nesting before anything recurses into it. */
  *#tokens(): Generator<Yaml.CST.Token> {
    const parser = new this.#yaml.Parser(this.#lines.addNewLine);
    this.#lines.addNewLine(0);
    for (const lexeme of new this.#yaml.Lexer().lex(this.#text)) {
      yield* parser.next(lexeme);
      // The stack also holds the document and the scalar being read.
      if (parser.stack.length > MAX_DEPTH + 2) this.#fail(parser.offset, ...TOO_DEEP);
    }
    yield* parser.end();
  }

  #convert(node: Yaml.ParsedNode | Yaml.Pair | null, at: number, depth: number, viaAlias: boolean): Parsed {
    const { isAlias, isPair, isScalar, isSeq } = this.#yaml;
    if (viaAlias && ++this.#valuesFromAliases > MAX_VALUES_FROM_ALIASES) {
      const message = `Aliases expand to more than ${MAX_VALUES_FROM_ALIASES} values.`;
      this.#fail(at, 'YAML_TOO_MANY_ALIASES', message, 'Use fewer aliases inside anchors.');
    }
    if (node === null) return { kind: 'scalar', value: null, text: '', ...this.#position(at) };
    if (isPair(node))
      return { kind: 'map', entries: this.#readMap([node], at, depth, viaAlias), ...this.#position(at) };
    const offset = node.range[0];
    if (isAlias(node)) return this.#convert(this.#follow(node), offset, depth, true);
    if (node.anchor && !viaAlias) this.#anchors.set(node.anchor, node);

    const base = { ...this.#position(offset), ...(node.tag?.startsWith('!') && node.tag !== '!' && { tag: node.tag }) };
    if (isScalar(node)) {
      const text = node.source ?? '';
      // A whole number that a double cannot hold would silently become another one.
      const inexact = /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(Number(text));
      return {
        kind: 'scalar',
        value: inexact ? text : (node.value as string | number | boolean | null),
        text,
        ...base,
      };
    }
    if (depth >= MAX_DEPTH) this.#fail(offset, ...TOO_DEEP);
    if (!isSeq(node)) return { kind: 'map', entries: this.#readMap(node.items, offset, depth, viaAlias), ...base };
    return { kind: 'list', items: node.items.map((item) => this.#convert(item, offset, depth + 1, viaAlias)), ...base };
  }

  #readMap(pairs: readonly Yaml.Pair[], at: number, depth: number, viaAlias: boolean): Entries {
    const entries: Entries = new Map();
    const ownLines = new Map<string, number>();
    for (const pair of pairs as Yaml.Pair<Yaml.ParsedNode | null, Yaml.ParsedNode | null>[]) {
      const offset = pair.key?.range[0] ?? at;
      const key = this.#convert(pair.key, offset, depth + 1, viaAlias);
      if (key.kind !== 'scalar') {
        this.#fail(offset, 'YAML_SYNTAX', 'A list or a map is used as a key.', 'If it is text, put it in quotes.');
      }
      if (this.#text[offset] === '\u00A0')
        this.#fail(offset, NO_BREAK_SPACE.code, NO_BREAK_SPACE.message, NO_BREAK_SPACE.hint);
      const value = this.#convert(pair.value, offset, depth + 1, viaAlias);
      if (key.text === '<<' && (pair.key as Yaml.Scalar).type === 'PLAIN') {
        this.#merge(value, entries, offset);
        continue;
      }
      if (ownLines.has(key.text)) {
        const message = `The key "${key.text}" is a duplicate: it is also on line ${ownLines.get(key.text)}.`;
        this.#fail(offset, 'YAML_DUPLICATE_KEY', message, 'Rename one, or merge the two.');
      }
      ownLines.set(key.text, key.line);
      entries.set(key.text, { line: key.line, column: key.column, value });
    }
    return entries;
  }

  #merge(value: Parsed, into: Entries, offset: number): void {
    for (const map of value.kind === 'list' ? value.items : [value]) {
      if (map.kind !== 'map') this.#fail(offset, 'YAML_SYNTAX', 'Only maps can be merged.', 'Write "<<: *anchor".');
      for (const [key, entry] of map.entries) if (!into.has(key)) into.set(key, entry);
    }
  }

  #follow(alias: Yaml.Alias.Parsed): Yaml.ParsedNode {
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source);
    if (!target) {
      const hint = `Put &${alias.source} on a value above, or quote the text if the "*" is part of it.`;
      this.#fail(alias.range[0], 'YAML_SYNTAX', `The alias *${alias.source} has no anchor.`, hint);
    }
    this.#targets.set(alias, target);
    return target;
  }

  #position(offset: number): { line: number; column: number } {
    const { line, col } = this.#lines.linePos(offset);
    return { line, column: col };
  }

  #fail(offset: number, code: string, message: string, hint: string): never {
    throw new MortiseError({ code, message, hint, source: { file: this.#file, ...this.#position(offset) } });
  }
}
