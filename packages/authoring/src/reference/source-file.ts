import { readFileSync } from 'node:fs';
import type { SourceLocation } from '@mortise/container';
import { type Node, parseSync, type ParseResult, visitorKeys } from 'oxc-parser';

/** A node, with the file that has it. */
export type Syntax<Kind extends Node = Node> = Readonly<{ file: SourceFile; node: Kind }>;

type NodeOfType<Type> = Node & { type: Type };

/** A TypeScript, declaration or JavaScript file. It is parsed when its syntax is first asked for. */
export class SourceFile {
  readonly path: string;
  /** The module that has it, or `core`. */
  readonly module: string;
  readonly text: string;
  readonly #parents = new Map<Node, Node>();
  readonly #byType = new Map<string, Node[]>();
  #parsed: ParseResult | undefined;

  constructor(path: string, module: string) {
    this.path = path;
    this.module = module;
    this.text = readFileSync(path, 'utf8');
  }

  /** In the order in which they are written. */
  nodes<Type extends Node['type']>(...types: Type[]): NodeOfType<Type>[] {
    this.#parse();
    const found = types.flatMap((type) => this.#byType.get(type) ?? []) as NodeOfType<Type>[];
    return found.toSorted((a, b) => a.start - b.start);
  }

  /** From its parent outward. */
  ancestorsOf(node: Node): Node[] {
    const parent = this.#parents.get(node);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  /** Its code on one line, without comments. */
  textOf({ start, end }: Readonly<{ start: number; end: number }>): string {
    const comments = this.#parse().comments.filter((comment) => comment.start >= start && comment.end <= end);
    const starts = [start, ...comments.map((comment) => comment.end)];
    return starts
      .map((from, at) => this.text.slice(from, comments[at]?.start ?? end))
      .join('')
      .replace(/(?<=[(<[])\s*\n\s*|,?\s*\n\s*(?=[)>\]])/g, '')
      .replace(/\s*\n\s*/g, ' ')
      .replace(/\s*[;,]?\s*$/, '');
  }

  /** The doc comment that stands directly before it, with each paragraph on one line. Empty if there is none. */
  docOf(node: Node): string {
    const parent = this.#parents.get(node);
    const { start } = parent?.type.startsWith('Export') ? parent : node;
    const before = this.#parse().comments.filter(({ end }) => end <= start);
    let next = start;
    // A linter's directive may stand between the two.
    for (const comment of before.toReversed()) {
      if (this.text.slice(comment.end, next).trim() !== '') break;
      if (comment.type === 'Block' && comment.value.startsWith('*')) return unwrapComment(comment.value);
      next = comment.start;
    }
    return '';
  }

  locate({ start }: Node): SourceLocation {
    const lines = this.text.slice(0, start).split('\n');
    return { file: this.path, module: this.module, line: lines.length, column: lines.at(-1)!.length + 1 };
  }

  #parse(): ParseResult {
    if (!this.#parsed) {
      // A syntax error is for the build and "mortise check" to report.
      this.#parsed = parseSync(this.path, this.text, { preserveParens: false });
      this.#index(this.#parsed.program);
    }
    return this.#parsed;
  }

  #index(node: Node): void {
    if (!this.#byType.has(node.type)) this.#byType.set(node.type, []);
    this.#byType.get(node.type)!.push(node);
    for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => Reflect.get(node, key) as Node | null)) {
      if (!child) continue;
      this.#parents.set(child, node);
      this.#index(child);
    }
  }
}

/** What an identifier, a quoted key, or the last part of `a.b` is called. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'PrivateIdentifier') return node.name;
  if (node?.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  if (node?.type === 'TSQualifiedName') return node.right.name;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function unwrapComment(value: string): string {
  const text = value.replace(/\r/g, '').replace(/^[ \t]*\* ?/gm, '');
  const unwrap = (prose: string): string => prose.replace(/(?<=\S) *\n *(?=[^\s@-])/g, ' ');
  // Every second part is an example in a code fence, whose lines stay as they are.
  const parts = text.split(/(\n```[^]*?```\n?)/);
  return parts
    .map((part, at) => (at % 2 === 0 ? unwrap(part) : part))
    .join('')
    .trim();
}
