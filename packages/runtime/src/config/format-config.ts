import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import type { ConfigData } from './config-data.ts';

/** YAML that reads back as the same data, with its keys in the same order. */
export function formatConfig(data: unknown): string {
  // Loaded on first use, as a site that only serves never needs it.
  const { Document, visit } = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const document = new Document(data as ConfigData, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(place, node) {
      const { value } = node;
      // Written out in full, it would be read back as text.
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) node.format = 'EXP';
      if (typeof value === 'string' && needsQuotes(value, place === 'key')) node.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true, doubleQuotedAsJSON: true });
}

/** A merge key, and white space that an editor, git or a block of lines would not keep. */
function needsQuotes(text: string, isKey: boolean): boolean {
  return text === '<<' || /[^\S \n]| \n|\n\n$/.test(text) || (text.includes('\n') && (isKey || /^\s| $/.test(text)));
}
