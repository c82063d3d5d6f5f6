import type { SchemaLookup } from './portable-schema.ts';

type Select = (sql: string, ...parameters: unknown[]) => Promise<{ name: string }[]>;

export function createSchemaLookup(select: Select): SchemaLookup {
  const names = async (column: string, view: string, condition: string, ...values: string[]): Promise<string[]> => {
    const sql = `select ${column} as name from information_schema.${view} where table_schema = database() and ${condition}`;
    return (await select(sql, ...values)).map(({ name }) => name);
  };
  return {
    primaryKey: (table) =>
      names('column_name', 'statistics', "table_name = ? and index_name = 'PRIMARY' order by seq_in_index", table),
    foreignKeysOn: (table, column) =>
      names(
        'constraint_name',
        'key_column_usage',
        'table_name = ? and column_name = ? and referenced_table_name is not null',
        table,
        column,
      ),
    tableOfIndex: async (index) => (await names('table_name', 'statistics', 'index_name = ?', index))[0],
  };
}
