import {
  createQueryId,
  DefaultInsertValueNode,
  InsertQueryNode,
  PrimitiveValueListNode,
  ValueListNode,
  ValueNode,
  ValuesNode,
} from 'kysely';
import type { ResultSetHeader } from 'mysql2';
import type { Statement } from '../engine.ts';
import { startsWith, withoutText } from '../sql-text.ts';
import { MysqlCompiler } from './mysql-compiler.ts';

type Select = <Row>(sql: string, ...parameters: unknown[]) => Promise<Row[]>;

const isInsert = startsWith('insert');
const COLUMN_SQL = `
  select column_name as name from information_schema.columns
  where table_schema = database() and table_name = ? and extra like '%auto_increment%'`;
const COUNTER_SQL = `select last_insert_id() as generated_id, @@auto_increment_increment as step, (${COLUMN_SQL}) as name`;

/** Whether some rows of an insert leave out a column that others give. */
export function hasGaps({ query }: Statement): boolean {
  if (!query || !InsertQueryNode.is(query) || !query.values || !ValuesNode.is(query.values)) return false;
  return query.values.values.some(
    (row) => ValueListNode.is(row) && row.values.some((cell) => DefaultInsertValueNode.is(cell)),
  );
}

/** Takes an insert that has gaps. A gap is written as `default`, which for an id is 0, while null asks for a new one. */
export async function askForMissingIds(statement: Statement, select: Select): Promise<Statement> {
  const insert = statement.query as InsertQueryNode;
  const [counted] = await select<{ name: string }>(COLUMN_SQL, insert.into?.table.identifier.name ?? '');
  const place = insert.columns?.findIndex(({ column }) => column.name === counted?.name) ?? -1;
  if (place < 0) return statement;
  const rows = (insert.values as ValuesNode).values.map((row) =>
    ValueListNode.is(row) && DefaultInsertValueNode.is(row.values[place]!)
      ? ValueListNode.create(row.values.with(place, ValueNode.create(null)))
      : row,
  );
  // Only the definition of a column needs the collation.
  return new MysqlCompiler('').compileQuery({ ...insert, values: ValuesNode.create(rows) }, createQueryId());
}

/** Of several new rows, MySQL names the first id that it generated, and the others name the last row's. */
export async function lastInsertId(
  { sql, query }: Statement,
  answer: ResultSetHeader,
  select: Select,
): Promise<number> {
  const { insertId: first, affectedRows } = answer;
  const insert = query && InsertQueryNode.is(query) ? query : undefined;
  if (affectedRows < 2 || !(insert || isInsert(sql))) return first;
  // Updated rows are counted among the affected ones.
  if (insert ? insert.onConflict?.updates || insert.onDuplicateKey : /\bduplicate\s+key\b/i.test(withoutText(sql))) {
    return first;
  }
  // The step is read each time, as a cluster changes it when a node joins.
  const [counter] = await select<{ generated_id: number; step: number; name: string | null }>(
    COUNTER_SQL,
    insert?.into?.table.identifier.name ?? '',
  );
  const { generated_id: generated, step, name } = counter!;
  const given = insert ? givenIds(insert, name) : [];
  if (given.every((id) => id === undefined)) return generated === first ? first + (affectedRows - 1) * step : first;
  if (given.at(-1) !== undefined) return given.at(-1)!;
  // After an id that was given by hand, the counter goes on from its next step above that.
  return given
    .slice(given.indexOf(undefined) + 1)
    .reduce<number>(
      (highest, id) => (id === undefined ? highest + step - ((highest - first) % step) : Math.max(highest, id)),
      first,
    );
}

/** For each row, the id that it brings, if any. */
function givenIds({ columns = [], values }: InsertQueryNode, name: string | null): (number | undefined)[] {
  const place = columns.findIndex(({ column }) => column.name === name);
  if (place < 0 || !values || !ValuesNode.is(values)) return [];
  return values.values.map((row) => {
    const cell = PrimitiveValueListNode.is(row) ? ValueNode.create(row.values[place]) : row.values[place]!;
    return ValueNode.is(cell) && cell.value !== null ? Number(cell.value) : undefined;
  });
}
