import { readFileSync } from 'node:fs';
import { parseSync } from 'oxc-parser';

/**
 * Every specifier that a file imports or re-exports: types and `import()` too.
 * @param {string} file
 * @returns {string[]}
 */
export function readImports(file) {
  const specifiers = new Set();
  /** @param {any} node */
  const visit = (node) => {
    if (node === null || typeof node !== 'object') return;
    if (typeof node.source?.value === 'string') specifiers.add(node.source.value);
    for (const child of Object.values(node)) visit(child);
  };
  visit(parseSync(file, readFileSync(file, 'utf8')).program);
  return [...specifiers];
}
