import { fitNames, hashName } from '../server/long-names.ts';
import { bare, NAME, quote, withoutText } from '../sql-text.ts';

/** One statement to send. An error with a number in `harmless` means that there was nothing to do. */
export type Step = Readonly<{ sql: string; harmless: readonly number[] }>;

/** What has to be asked of the database. */
export interface SchemaLookup {
  primaryKey(table: string): Promise<string[]>;
  foreignKeysOn(table: string, column: string): Promise<string[]>;
  tableOfIndex(index: string): Promise<string | undefined>;
}

const MAX_NAME_LENGTH = 64;
/** A table, a column or an index is there already. */
const EXISTS = [1050, 1060, 1061];
/** A column, an index or a constraint is not there. */
const MISSING = [1091, 3940];

const pattern = (source: string): RegExp => new RegExp(source.replaceAll(' ', String.raw`\s+`), 'di');
const TABLE = String.raw`(?:${NAME}\.)?${NAME}`;
const CREATE_TABLE = pattern(String.raw`^\s*create (?:temporary )?table (?:if not exists )?(${TABLE})\s*\(`);
const ALTER_TABLE = pattern(String.raw`^\s*alter table (${TABLE}) `);
const DROP_INDEX = pattern(String.raw`^\s*drop index (?:if exists )?(${NAME})(?: cascade)?[\s;]*$`);
const DROP_COLUMN = pattern(String.raw`^\s*drop (?:column )?(?:if exists )?(${NAME})\s*$`);
const GUARD = pattern(
  String.raw`^\s*(?:create (?:\w+ )?(?:index|view)|add(?: unique)?(?: column| index)?|drop(?: column| index| constraint)?) (if (?:not )?exists )`,
);
const COLUMN = pattern(
  String.raw`^\s*(?:add (?:column )?)?(?:if not exists )?(?!(?:add|constraint|foreign)\b)(${NAME})\s`,
);
const ACTION = '(?:cascade|restrict|no action|set null|set default)';
const REFERENCE = pattern(
  String.raw`(?: (constraint ${NAME}))? references (${TABLE})(\s*\([^)]*\))?((?: on (?:delete|update) ${ACTION})*)`,
);

export function fitMysqlName(name: string): string {
  return name.length > MAX_NAME_LENGTH ? hashName(name) : name;
}

/**
 * Rewrites a change to the schema so that MySQL does what SQLite and PostgreSQL would. MySQL 8 ignores a
 * column's own `references`, and has `if exists` only for tables. MariaDB gets the same SQL, and so tests it.
 */
export async function toPortableSteps(written: string, lookup: SchemaLookup): Promise<Step[]> {
  const sql = fitNames(written, fitMysqlName);
  let found;
  if ((found = find(CREATE_TABLE, sql))) {
    const { items, rest } = splitList(sql.slice(found.end));
    const table = { name: found.groups[0]!, items };
    const moved = [];
    for (const item of items) moved.push(await moveReference(item, lookup, table));
    const list = [...moved.map(([column]) => column), ...moved.flatMap(([, ...keys]) => keys)];
    return [{ sql: sql.slice(0, found.end) + list.join(',') + rest, harmless: [] }];
  }
  if ((found = find(ALTER_TABLE, sql))) return alterTable(sql.slice(0, found.end), found.groups[0]!, sql, lookup);
  if ((found = find(DROP_INDEX, sql))) {
    // The others know an index by its name alone.
    const name = bare(found.groups[0]);
    const table = await lookup.tableOfIndex(name);
    if (table !== undefined) return [{ sql: `drop index ${quote(name)} on ${quote(table)}`, harmless: [] }];
    if (find(GUARD, sql)) return [];
    throw new Error(`There is no index "${name}". Check its name, or drop it with ifExists().`);
  }
  return [removeGuard(sql)];
}

async function alterTable(head: string, table: string, sql: string, lookup: SchemaLookup): Promise<Step[]> {
  const steps: Step[] = [];
  for (const item of splitList(sql.slice(head.length)).items) {
    const { sql: clause, harmless } = removeGuard(item);
    const dropped = find(DROP_COLUMN, clause)?.groups[0];
    // Elsewhere a column takes its foreign keys with it.
    const keys = dropped === undefined ? [] : await lookup.foreignKeysOn(bare(table), bare(dropped));
    const [column, ...added] = /^\s*add\b/i.test(clause) ? await moveReference(clause, lookup) : [clause];
    const drops = keys.filter((key) => !sql.includes(key)).map((key) => `drop foreign key ${quote(key)}`);
    steps.push({ sql: [...drops, column, ...added.map((key) => ` add${key}`)].join(','), harmless });
  }
  // A clause that may fail harmlessly must not take the others along.
  if (steps.some(({ harmless }) => harmless.length > 0))
    return steps.map((step) => ({ ...step, sql: head + step.sql }));
  return [{ sql: head + steps.map((step) => step.sql).join(','), harmless: [] }];
}

/** Gives a column's definition without its `references`, and then the same as a foreign key. */
async function moveReference(
  item: string,
  lookup: SchemaLookup,
  created?: Readonly<{ name: string; items: readonly string[] }>,
): Promise<[string, ...string[]]> {
  const [column, reference] = [find(COLUMN, item)?.groups[0], find(REFERENCE, item)];
  if (column === undefined || !reference) return [item];
  const [name, table = '', columns, actions = ''] = reference.groups;
  const primaryKey = async (): Promise<string[]> =>
    created && bare(created.name) === bare(table) ? declaredKey(created.items) : lookup.primaryKey(bare(table));
  const target = columns ?? ` (${(await primaryKey()).map(quote).join(', ') || column})`;
  return [
    item.slice(0, reference.start) + item.slice(reference.end),
    ` ${name ? `${name} ` : ''}foreign key (${column}) references ${table}${target}${actions}`,
  ];
}

function declaredKey(items: readonly string[]): string[] {
  const item = items.find((each) => /\bprimary\s+key\b/i.test(withoutText(each))) ?? '';
  const name = (find(pattern(String.raw`primary key\s*\(\s*(${NAME})`), item) ?? find(COLUMN, item))?.groups[0];
  return name === undefined ? [] : [bare(name)];
}

function removeGuard(sql: string): Step {
  const found = find(GUARD, sql);
  if (!found) return { sql, harmless: [] };
  const guard = found.groups[0]!;
  return {
    sql: sql.slice(0, found.end - guard.length) + sql.slice(found.end),
    harmless: /\bnot\b/i.test(guard) ? EXISTS : MISSING,
  };
}

/** Splits at the commas outside brackets, up to a closing bracket or the statement's end. */
function splitList(sql: string): Readonly<{ items: string[]; rest: string }> {
  const items = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of withoutText(sql).matchAll(/[(),;]|$/g)) {
    if (mark === '(') depth++;
    else if (mark === ')' && depth > 0) depth--;
    else if (depth === 0 || mark === '') {
      items.push(sql.slice(start, index));
      if (mark !== ',') return { items, rest: sql.slice(index) };
      start = index + 1;
    }
  }
  return { items, rest: '' };
}

/** Matches outside strings and comments, and gives the groups as they are written. */
function find(wanted: RegExp, sql: string) {
  const [whole, ...groups] = wanted.exec(withoutText(sql))?.indices ?? [];
  return whole && { start: whole[0], end: whole[1], groups: groups.map((range) => range && sql.slice(...range)) };
}
