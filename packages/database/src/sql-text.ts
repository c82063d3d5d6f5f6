const LEADING = String.raw`^(?:[\s;(]|--.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*`;

/** A test for statements that begin with one of these, after any comments. */
export function startsWith(words: string): (sql: string) => boolean {
  const pattern = new RegExp(`${LEADING}(?:${words})\\b`, 'i');
  return (sql) => pattern.test(sql);
}

export const controlsTransaction = startsWith(
  String.raw`begin|start\s+transaction|commit|end|abort|rollback(?!\s+(?:transaction\s+)?to\b)`,
);

export const changesSchema = startsWith(String.raw`(?:create|drop)(?!\s+temporary\b)|alter|rename`);

const selects = startsWith('select|with|show|explain|values');

export function onlyReads(sql: string): boolean {
  return selects(sql) && !/\b(?:insert|update|delete|merge)\b/i.test(sql.replace(/'[^']*'|"[^"]*"|`[^`]*`/g, ''));
}

/** The source of a pattern for a name, quoted or not. */
export const NAME = '(?:`[^`]+`|"[^"]+"|[\\w$\\u0080-\\uffff]+)';

const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[^]*?\*\//g;

/** Blanks out comments and whatever is between quotes, and keeps every position, so that a pattern finds only SQL. */
export function withoutText(sql: string): string {
  return sql.replace(QUOTED_OR_COMMENT, (found) =>
    /^[-/]/.test(found) ? ' '.repeat(found.length) : found[0] + '_'.repeat(found.length - 2) + found[0],
  );
}

export function bare(name = ''): string {
  return name.replace(/^[`"]|[`"]$/g, '');
}

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
