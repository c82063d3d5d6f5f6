import { bare, NAME as ANY_NAME, quote } from '../sql-text.ts';
import { fitMysqlName } from './portable-schema.ts';

/** Something that a statement brings into being. */
export type Creation = Readonly<{
  kind: 'table' | 'column' | 'index';
  table: string;
  name: string;
  undo: string;
  renamedFrom?: string;
}>;

const NAME = `(${ANY_NAME})`;
const IF = String.raw`(?:if\s+(?:not\s+)?exists\s+)?`;
const pattern = (source: string, flags = 'i'): RegExp => new RegExp(source.replaceAll(' ', String.raw`\s+`), flags);

const CREATE_TABLE = pattern(String.raw`^\s*create (?:or replace )?(table|view) ${IF}${NAME}`);
const CREATE_INDEX = pattern(String.raw`^\s*create (?:\w+ )?index ${IF}${NAME} (?:using \w+ )?on ${NAME}`);
const RENAME_TABLE = pattern(String.raw`^\s*(?:alter|rename) table ${NAME} (?:rename )?to ${NAME}`);
const ALTER_TABLE = pattern(String.raw`^\s*alter table ${IF}${NAME}`);
const ADDITION = pattern(String.raw`\badd (?:unique )?(column|index) ${IF}${NAME}`, 'gi');
const DROP_TABLE = pattern(String.raw`^\s*drop (table|view) ${IF}${NAME}(?: cascade)?\s*;?\s*$`);
const MENTION = pattern(String.raw`\b(?:from|join|into|(?<!key )update|table|view|references|on) ${IF}${NAME}`, 'gi');

export function readCreations(sql: string): Creation[] {
  let found;
  if ((found = CREATE_TABLE.exec(sql))) {
    const name = bare(found[2]);
    return [{ kind: 'table', table: name, name, undo: `drop ${found[1]} if exists ${quote(name)}` }];
  }
  if ((found = RENAME_TABLE.exec(sql))) {
    const [from, name] = [bare(found[1]), bare(found[2])];
    return [
      { kind: 'table', table: name, name, renamedFrom: from, undo: `rename table ${quote(name)} to ${quote(from)}` },
    ];
  }
  if ((found = CREATE_INDEX.exec(sql))) return [part('index', bare(found[2]), bare(found[1]))];
  const table = bare(ALTER_TABLE.exec(sql)?.[1]);
  if (!table) return [];
  return [...sql.matchAll(ADDITION)].map(([, kind, name]) => part(kind!.toLowerCase() as 'column', table, bare(name)));
}

export function readDrop(sql: string): Readonly<{ table: string; sql: string }> | undefined {
  const found = DROP_TABLE.exec(sql);
  return found ? { table: bare(found[2]), sql: `drop ${found[1]} if exists ${quote(bare(found[2]))}` } : undefined;
}

/** The names that stand where a table's may. Some are not tables. */
export function readMentions(sql: string): string[] {
  return [...sql.replace(/'[^']*'/g, "''").matchAll(MENTION)].map(([, name]) => bare(name));
}

function part(kind: 'column' | 'index', table: string, written: string): Creation {
  const name = kind === 'index' ? fitMysqlName(written) : written;
  return { kind, table, name, undo: `alter table ${quote(table)} drop ${kind} ${quote(name)}` };
}
