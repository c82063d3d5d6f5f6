import type { Migrations } from '@mortise/core';

export const migrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('dblog')
      .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
      .addColumn('logged_at', 'bigint', (column) => column.notNull())
      .addColumn('level', 'varchar(16)', (column) => column.notNull())
      .addColumn('channel', 'varchar(64)', (column) => column.notNull())
      .addColumn('message', 'text', (column) => column.notNull())
      .addColumn('stack', 'text', (column) => column.notNull())
      .execute();
  },
};
