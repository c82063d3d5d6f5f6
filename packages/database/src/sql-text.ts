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

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
