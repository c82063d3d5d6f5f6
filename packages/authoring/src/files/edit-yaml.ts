import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, isScalar, isSeq, type Pair, parseDocument, type ParsedNode, stringify } from 'yaml';

type Entry = Pair<ParsedNode, ParsedNode | null>;

const OPTIONS = { merge: true, logLevel: 'silent' } as const;

/**
 * Adds to the map or list under the keys by inserting text, so that every other byte stays. `addition` is a block
 * of YAML with one key, or with one item. Undefined if the file is laid out so that this cannot be done safely.
 */
export function insertYaml(text: string, keys: readonly string[], addition: string): string | undefined {
  return ifItReads(insert(text, keys, addition.trimEnd()), withAddition(read(text), keys, read(addition)));
}

/** Sets the scalar under the keys, and changes no other byte. Undefined if that cannot be done safely. */
export function setYaml(text: string, keys: readonly string[], value: string | boolean): string | undefined {
  const [parents, key] = [keys.slice(0, -1), keys.at(-1)!];
  const node = parseDocument(text, OPTIONS).getIn(keys, true);
  if (node === undefined) return insertYaml(text, parents, stringify({ [key]: value }, { lineWidth: 0 }));
  if (!isScalar(node) || !node.range) return undefined;
  if (node.value === value) return text;
  const written = stringify(value, { lineWidth: 0, defaultStringType: node.type ?? 'PLAIN' }).trimEnd();
  const edited = text.slice(0, node.range[0]) + written + text.slice(node.range[1]);
  return ifItReads(edited, withAddition(read(text), parents, { [key]: value }));
}

/** Removes an item from the list under a top-level key, and keeps all comments. Undefined if that cannot be done safely. */
export function removeYamlItem(text: string, key: string, item: string): string | undefined {
  const list = parseDocument(text, OPTIONS).get(key, true);
  if (!isSeq(list)) return isNode(list) && !isScalar(list) ? undefined : text;
  const index = list.items.findIndex((each) => isScalar(each) && each.value === item);
  if (index === -1) return text;
  const [from, to] = (list.items[index] as ParsedNode).range;
  let [before, after] = [text.slice(0, from), text.slice(to)];
  if (!list.flow) {
    const hasComment = /^[ \t]+#/.test(after);
    before = before.replace(hasComment ? /-\s+$/ : / *-\s+$/, '');
    after = after.replace(/^[ \t]*\n?/, '');
  } else if (/^\s*,/.test(after)) after = after.replace(/^\s*, */, '');
  else before = before.replace(/,\s*$/, '');
  const data = read(text) as Record<string, unknown[]>;
  const rest = data[key]!.toSpliced(index, 1);
  return ifItReads(before + after, { ...data, [key]: rest.length > 0 || list.flow ? rest : null });
}

function ifItReads(edited: string, expected: unknown): string | undefined {
  const document = parseDocument(edited, OPTIONS);
  return document.errors.length === 0 && isDeepStrictEqual(document.toJS(), expected) ? edited : undefined;
}

/** The block as the value of the keys. */
export function nest(keys: readonly string[], block: string): string {
  return keys.reduceRight((inner, key) => `${stringify(key).trim()}:\n${indent(inner, 2)}`, block.trimEnd());
}

function insert(text: string, keys: readonly string[], addition: string): string {
  let node = parseDocument(text, OPTIONS).contents as ParsedNode | null;
  let owner: Entry | undefined;
  let rest = keys;
  for (; rest.length > 0 && isMap(node); rest = rest.slice(1)) {
    const entry = (node.items as Entry[]).find(({ key }) => isScalar(key) && key.source === rest[0]);
    if (!entry) break;
    [owner, node] = [entry, entry.value];
  }
  const block = nest(rest, addition);
  const collection = isMap(node) || isSeq(node) ? node : undefined;
  const last = collection?.items.at(-1) as Entry | ParsedNode | undefined;

  if (collection?.flow && last) {
    const at = ('key' in last ? (last.value ?? last.key) : last).range[1];
    const document = parseDocument(block, OPTIONS);
    Object.assign(document.contents!, { flow: true });
    return `${text.slice(0, at)}, ${document.toString({ lineWidth: 0 }).trim().slice(1, -1).trim()}${text.slice(at)}`;
  }
  if (collection && last) {
    const start = isMap(collection) ? (collection.items[0] as Entry).key.range[0] : collection.range[0];
    const gap = owner === undefined && block.includes('\n') ? '\n' : '';
    return addLines(text, endOfContent(collection), gap + indent(block, columnOf(text, start)));
  }
  // The value is empty (nothing, `~`, `{}` or `[]`), so a block replaces it.
  const [from, to] = node?.range ?? [text.length, text.length];
  const cleared = from === to ? text : text.slice(0, from).replace(/ +$/, '') + text.slice(to);
  if (!owner) return `${cleared.trim() === '' ? '' : cleared.replace(/\n*$/, '\n')}${block}\n`;
  return addLines(cleared, owner.key.range[1], indent(block, columnOf(text, owner.key.range[0]) + 2));
}

/** A block's own range runs on over the comments that introduce whatever comes next. */
function endOfContent(node: ParsedNode): number {
  if ((!isMap(node) && !isSeq(node)) || node.flow) return node.range[1];
  const last = node.items.at(-1) as Entry | ParsedNode;
  if (!('key' in last)) return endOfContent(last);
  return last.value && last.value.range[1] > last.value.range[0] ? endOfContent(last.value) : last.key.range[1];
}

/** After the line on which the offset ends. */
function addLines(text: string, offset: number, lines: string): string {
  const lineEnd = text.indexOf('\n', offset - 1);
  return lineEnd === -1 ? `${text}\n${lines}\n` : `${text.slice(0, lineEnd)}\n${lines}${text.slice(lineEnd)}`;
}

function columnOf(text: string, offset: number): number {
  return offset - (text.slice(0, offset).lastIndexOf('\n') + 1);
}

function indent(block: string, width: number): string {
  return block.replace(/^(?=.)/gm, ' '.repeat(width));
}

function read(text: string): unknown {
  return parseDocument(text, OPTIONS).toJS();
}

function withAddition(data: unknown, [key, ...rest]: readonly string[], addition: unknown): unknown {
  if (key === undefined && Array.isArray(addition))
    return [...(Array.isArray(data) ? data : []), ...addition] as unknown;
  const map = (data ?? {}) as Record<string, unknown>;
  return { ...map, ...(key === undefined ? (addition as object) : { [key]: withAddition(map[key], rest, addition) }) };
}
