import type { Migrations } from '@mortise/core';

export const migrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('product_import_staging')
      .addColumn('batch', 'varchar(36)', (column) => column.notNull())
      .addColumn('reading', 'varchar(36)', (column) => column.notNull())
      .addColumn('chunk', 'integer', (column) => column.notNull())
      .addColumn('products', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('product_import_staging_key', ['reading', 'chunk'])
      .execute();
  },
};
