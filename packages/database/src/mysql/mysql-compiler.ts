import {
  type ColumnDefinitionNode,
  ColumnNode,
  DataTypeNode,
  type InsertQueryNode,
  MysqlQueryCompiler,
  type OnConflictNode,
  type OperationNode,
  type OrderByItemNode,
  RawNode,
  type ReferenceNode,
} from 'kysely';
import { widenType } from '../server/widen-type.ts';

const LONG_TYPES: Readonly<Record<string, string>> = { text: 'longtext', blob: 'longblob' };

/** Writes SQL that gives the answers that SQLite gives. */
export class MysqlCompiler extends MysqlQueryCompiler {
  readonly #collation: string;

  constructor(collation: string) {
    super();
    this.#collation = collation;
  }

  /** Connections run with NO_BACKSLASH_ESCAPES. */
  protected override sanitizeStringLiteral(value: string): string {
    return value.replaceAll("'", "''");
  }

  protected override sanitizeJSONPathMemberValue(value: string): string {
    return this.sanitizeStringLiteral(value.replace(/[\\"]/g, '\\$&'));
  }

  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    if (!DataTypeNode.is(node.dataType)) return super.visitColumnDefinition(node);
    const wide = widenType(node.dataType.dataType);
    const type = LONG_TYPES[wide] ?? wide;
    const isText = /^(?:longtext|varchar|char)/.test(type);
    const dataType = RawNode.createWithSql(isText ? `${type} character set utf8mb4 collate ${this.#collation}` : type);
    // A long column takes its default only as an expression.
    const defaultTo =
      node.defaultTo && wide in LONG_TYPES
        ? { ...node.defaultTo, defaultValue: RawNode.create(['(', ')'], [node.defaultTo.defaultValue]) }
        : node.defaultTo;
    super.visitColumnDefinition({ ...node, dataType, ...(defaultTo && { defaultTo }) });
  }

  protected override visitOrderByItem({ nulls, ...node }: OrderByItemNode): void {
    if (nulls) {
      this.visitNode(RawNode.create(['(', nulls === 'first' ? ') is not null, ' : ') is null, '], [node.orderBy]));
    }
    super.visitOrderByItem(node);
  }

  protected override visitInsertQuery(node: InsertQueryNode): void {
    if (!node.defaultValues) return super.visitInsertQuery(node);
    super.visitInsertQuery({ ...node, defaultValues: false, values: RawNode.createWithSql('values ()') });
  }

  /** MySQL cannot be told which key to mind, so a clash on any unique key counts. */
  protected override visitOnConflict({ columns, updates, updateWhere }: OnConflictNode): void {
    this.append('on duplicate key update ');
    if (!updates) {
      // INSERT IGNORE would also let through a value that is too long or missing.
      const insert = this.parentNode as InsertQueryNode;
      const column = RawNode.create(['', '.', ''], [insert.into!, (columns ?? insert.columns!)[0]!]);
      return this.visitNode(RawNode.create(['', ' = ', ''], [column, column]));
    }
    if (!updateWhere) return this.compileList(updates);
    // The condition is worked out once, as each assignment sees those before it.
    const condition = (index: number): OperationNode =>
      index === 0 ? RawNode.create(['@applies := (', ')'], [updateWhere.where]) : RawNode.createWithSql('@applies');
    this.compileList(
      updates.map(({ column, value }, index) =>
        RawNode.create(['', ' = if(', ', ', ', ', ')'], [column, condition(index), value, column]),
      ),
    );
  }

  protected override visitReference(node: ReferenceNode): void {
    if (node.table?.table.identifier.name !== 'excluded' || !ColumnNode.is(node.column))
      return super.visitReference(node);
    this.visitNode(RawNode.create(['values(', ')'], [node.column]));
  }
}
