// The binding ends every text at its first NUL, in both directions, and takes a tiny float for an integer. Such values
// travel in another form, by means of the SQL that is written here.
import { quote } from '../../sql-text.ts';

/** Starts a text that arrives as hex. No stored text can be expected to start with it. */
const MARK = `\x01${Math.random().toString(36).slice(2)}:`;
const NOT_CODE = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?(?:\*\/|$)/g;
const TRIGGER = /^\s*(?:explain\s+)?create\s+(?:temp\w*\s+)?trigger\b[^]*?;\s*end\b/i;

/** `code` is as long as `sql`, and has `_` for what is quoted and a space for comments. */
export type OneStatement = Readonly<{ sql: string; code: string }>;

/** Without its closing semicolon and comments. The binding would pass over a second statement in silence. */
export function readOneStatement(sql: string): OneStatement {
  const code = sql.replace(NOT_CODE, (found) => (/^[-/]/.test(found) ? ' ' : '_').repeat(found.length));
  const start = code.search(/[^\s;]/);
  if (start < 0) throw new RangeError('The SQL holds no statement.');
  const semicolon = code.indexOf(';', TRIGGER.exec(code)?.[0].length ?? start);
  if (semicolon >= 0 && /[^\s;]/.test(code.slice(semicolon)))
    throw new RangeError('The SQL holds more than one statement. Send each in a query of its own.');
  const end = (semicolon < 0 ? code : code.slice(0, semicolon)).trimEnd().length;
  return { sql: sql.slice(start, end), code: code.slice(start, end) };
}

/** Whether the binding would change this value. */
export function needsCast(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('\0');
  return typeof value === 'number' && value - Math.floor(value) < Number.EPSILON && !Number.isInteger(value);
}

/** The same statement, with such values bound as bytes and turned back by SQLite. */
export function withCasts({ sql, code }: OneStatement, values: readonly unknown[]): [sql: string, values: unknown[]] {
  let index = 0;
  const casting = sql.replace(/\?/g, (mark, at: number) => {
    const value = code[at] === '?' ? values[index++] : undefined;
    // The plus takes away the affinity that a cast has and a parameter lacks.
    return needsCast(value) ? `(+cast(? as ${typeof value === 'string' ? 'text' : 'real'}))` : mark;
  });
  return [casting, values.map((value) => (needsCast(value) ? Buffer.from(String(value)) : value))];
}

/** A query whose columns all arrive whole. The offset keeps SQLite from computing one several times. */
export function guardQuery(sql: string, columnCount: number): string {
  const names = Array.from({ length: columnCount }, (_, index) => `c${index}`);
  const cells = names.map((name) => whole(name, name)).join(', ');
  return `with "(rows)" (${names.join(', ')}) as (${sql}) select ${cells} from (select * from "(rows)" limit -1 offset 0)`;
}

/** A write cannot be wrapped, so each table column that it returns comes a second time, if that is needed. */
export function guardReturning(sql: string, origins: readonly (string | null)[]): string {
  return `${sql}, ${origins.map((origin) => (origin === null ? 'null' : whole(quote(origin), 'null'))).join(', ')}`;
}

/** What a cell stands for, in the types that the other binding gives. */
export function readCell(cell: unknown): unknown {
  if (typeof cell === 'string') {
    const isMarked = cell.charCodeAt(0) === 1 && cell.startsWith(MARK);
    return isMarked ? Buffer.from(cell.slice(MARK.length), 'hex').toString() : cell;
  }
  if (typeof cell === 'bigint') return Number(cell);
  return cell instanceof Uint8Array ? Buffer.from(cell.buffer, cell.byteOffset, cell.length) : cell;
}

/** format() stops at a NUL too, and finds one several times as fast as instr(). */
function whole(column: string, otherwise: string): string {
  const hasNul = `typeof(${column}) = 'text' and octet_length(format('%s', ${column})) < octet_length(${column})`;
  return `iif(${hasNul}, '${MARK}' || hex(${column}), ${otherwise})`;
}
