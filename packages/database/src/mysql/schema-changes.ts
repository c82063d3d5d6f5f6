import type { QueryResult } from 'kysely';
import { DatabaseError } from '../database-error.ts';
import type { Statement } from '../engine.ts';
import type { MysqlConnection } from './mysql-connection.ts';
import { type Creation, readCreations, readDrop, readMentions } from './read-schema-change.ts';
import { addTask, createTasksTable, deleteTask, runAllTasks, runTask } from './schema-tasks.ts';

/** `depth` is the number of savepoints that are open around it. */
interface Change {
  readonly task: number;
  readonly created?: Creation;
  readonly table: string;
  depth: number;
}

const EXISTS = {
  column: 'columns where column_name = ?',
  index: 'statistics where index_name = ?',
  table: 'tables where table_name = ?',
};
/** Other processes go by these without taking the turn, so they must show nothing before the commit. */
const LEDGER = ['migrations', 'migration_tables'];

/**
 * One transaction's changes to the schema. In MySQL each would commit the transaction, so they are
 * made on a second connection and undone by hand, and drops wait for the commit.
 */
export class SchemaChanges {
  readonly #main: MysqlConnection;
  readonly #side: MysqlConnection;
  /** The SQL that the transaction has run. It holds a lock on each table in there until it ends. */
  readonly #used: ReadonlySet<string>;
  #kept: Change[] = [];
  /** Tables that count as gone, though they are there until the transaction ends. */
  #doomed: Change[] = [];
  #tables = new Set<string>();

  private constructor(main: MysqlConnection, side: MysqlConnection, used: ReadonlySet<string>) {
    this.#main = main;
    this.#side = side;
    this.#used = used;
  }

  /** Needs the turn. */
  static async start(main: MysqlConnection, side: MysqlConnection, used: ReadonlySet<string>): Promise<SchemaChanges> {
    try {
      await createTasksTable(side);
      await runAllTasks(side);
      return new SchemaChanges(main, side, used);
    } catch (error) {
      side.release(true);
      throw error;
    }
  }

  isDropped(table: string): boolean {
    return this.#doomed.some((change) => change.table === table);
  }

  /** A table that keeps the change from being made before the transaction has ended. */
  findObstacle(sql: string): string | undefined {
    if (readDrop(sql)) return undefined;
    const names = [...readMentions(sql), ...readCreations(sql).map(({ table }) => table)];
    const doomed = names.find((name) => this.isDropped(name));
    const creates = /^\s*create\s+(?:table|view)\b/i.test(sql);
    return doomed ?? (creates || !names[0] || !this.#isLocked(names[0]) ? undefined : names[0]);
  }

  async change(statement: Statement, depth: number): Promise<QueryResult<unknown>> {
    const drop = readDrop(statement.sql);
    if (drop && !this.#isScratch(drop.table, depth) && (await this.#exists('table', drop.table, drop.table))) {
      this.#doomed.push({ task: await addTask(this.#main, drop.sql), table: drop.table, depth });
      return { rows: [] };
    }
    const changes: Change[] = [];
    for (const created of readCreations(statement.sql)) {
      if (await this.#exists(created.kind, created.table, created.name)) continue;
      changes.push({ task: await addTask(this.#side, created.undo), created, table: created.table, depth });
    }
    try {
      const result = await this.#side.run(statement);
      this.#kept.push(...changes);
      return result;
    } catch (error) {
      for (const { task } of changes) await deleteTask(this.#side, task);
      throw error;
    } finally {
      this.#tables.clear();
    }
  }

  /**
   * Rows of a table that is undone whole along with them are written beside the transaction. That
   * leaves the table unlocked, so that a later migration can still change it.
   */
  async connectionFor(sql: string, depth: number): Promise<MysqlConnection> {
    const names = this.#kept.length > 0 ? readMentions(sql) : [];
    if (!names.some((name) => this.#isScratch(name, depth))) return this.#main;
    if (this.#tables.size === 0) {
      const list = 'select table_name as name from information_schema.tables where table_schema = database()';
      this.#tables = new Set((await this.#side.rows<{ name: string }>(list)).map(({ name }) => name));
    }
    return names.every((name) => !this.#tables.has(name) || this.#isScratch(name, depth)) ? this.#side : this.#main;
  }

  releaseSavepoint(depth: number): void {
    for (const change of [...this.#kept, ...this.#doomed]) change.depth = Math.min(change.depth, depth - 1);
  }

  async undoSavepoint(depth: number): Promise<void> {
    const undone = this.#kept.filter((change) => change.depth >= depth);
    this.#kept = this.#kept.filter((change) => change.depth < depth);
    this.#doomed = this.#doomed.filter((change) => change.depth < depth);
    this.#tables.clear();
    for (const { task, created, table } of undone.toReversed()) {
      if (!this.#isLocked(table)) await runTask(this.#side, task, created!.undo);
      else if (created!.kind === 'table') this.#doomed.push({ task, table, depth: 0 });
    }
  }

  /** The last step before the commit. */
  async keep(): Promise<void> {
    if (this.#doomed.length > 0) await this.#checkNothingPointsAtDropped();
    for (const { task } of this.#kept) await deleteTask(this.#main, task);
  }

  /** Follows the commit or the rollback, while the turn is still held. */
  async settle(): Promise<void> {
    this.#kept = [];
    this.#doomed = [];
    await runAllTasks(this.#side);
  }

  release(): void {
    this.#side.release();
  }

  #isScratch(table: string, depth: number): boolean {
    const made = this.#kept.findLast(({ created }) => created?.kind === 'table' && created.table === table);
    if (made?.depth !== depth || LEDGER.includes(table) || this.#isLocked(table)) return false;
    const from = made.created!.renamedFrom;
    return (
      from === undefined ||
      this.#kept.some(
        ({ created, ...change }) =>
          change.table === from && change.depth === depth && created?.kind === 'table' && !created.renamedFrom,
      )
    );
  }

  #isLocked(table: string): boolean {
    return [...this.#used].some((sql) => sql.includes(table) && readMentions(sql).includes(table));
  }

  async #exists(kind: Creation['kind'], table: string, name: string): Promise<boolean> {
    const sql = `select 1 from information_schema.${EXISTS[kind]} and table_schema = database() and table_name = ?`;
    return (await this.#side.rows(sql, name, table)).length > 0;
  }

  async #checkNothingPointsAtDropped(): Promise<void> {
    const keys = await this.#side.rows<{ source: string; target: string }>(`
      select table_name as source, referenced_table_name as target
      from information_schema.referential_constraints where constraint_schema = database()`);
    const key = keys.find(({ source, target }) => this.isDropped(target) && !this.isDropped(source));
    if (!key) return;
    const message = `The table "${key.target}" cannot be dropped, as a foreign key of "${key.source}" points at it.`;
    throw new DatabaseError(
      'DATABASE_SCHEMA_IN_USE',
      message,
      `Drop that foreign key, or the table "${key.source}", first.`,
    );
  }
}
