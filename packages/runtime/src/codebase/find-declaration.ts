import { readFileSync } from 'node:fs';
import type { SourceLocation } from '@mortise/container';

/** Where a file declares a function, class or constant; its top if that cannot be told. */
export function findDeclaration(file: string, name: string, module: string): SourceLocation {
  const pattern = new RegExp(`\\b(?:function\\*?|class|const|let)\\s+${name.replaceAll('$', '\\$')}\\b`);
  const lines = readFileSync(file, 'utf8').split('\n');
  const index = lines.findIndex((line) => pattern.test(line));
  return { file, line: Math.max(index, 0) + 1, column: (lines[index]?.search(pattern) ?? 0) + 1, module };
}
