import { applyEdits, findNodeAtLocation, modify, parseTree } from 'jsonc-parser';

/** Sets the value under the keys, and keeps the file's layout. A new key goes to its place in alphabetical order. */
export function setJson(text: string, keys: readonly string[], value: string | boolean): string {
  const tree = parseTree(text)!;
  const present = findNodeAtLocation(tree, [...keys]);
  if (present?.value === value) return text;
  const parent = findNodeAtLocation(tree, keys.slice(0, -1));
  const isOneLine = parent !== undefined && !text.slice(parent.offset, parent.offset + parent.length).includes('\n');
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0];
  const edits = modify(text, [...keys], value, {
    getInsertionIndex: (siblings) => siblings.findLastIndex((key) => key < keys.at(-1)!) + 1,
    // Formatting rewrites each line that an edit touches, so it is only for a key that gets a line of its own.
    ...(!present &&
      !isOneLine &&
      indent && { formattingOptions: { insertSpaces: indent[0] === ' ', tabSize: indent.length } }),
  });
  return applyEdits(text, edits);
}
