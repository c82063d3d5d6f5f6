import type { Migrations } from '@mortise/core';

export const migrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('user_token')
      .addColumn('hash', 'varchar(64)', (column) => column.primaryKey())
      .addColumn('kind', 'varchar(16)', (column) => column.notNull())
      .addColumn('uid', 'bigint', (column) => column.notNull())
      .addColumn('label', 'varchar(255)', (column) => column.notNull())
      .addColumn('created_at', 'bigint', (column) => column.notNull())
      .addColumn('expires_at', 'bigint')
      .execute();
    await schema.createIndex('user_token_uid').on('user_token').column('uid').execute();
    await schema
      .createTable('user_flood')
      .addColumn('subject', 'varchar(64)', (column) => column.notNull())
      .addColumn('expires_at', 'bigint', (column) => column.notNull())
      .execute();
    await schema.createIndex('user_flood_subject').on('user_flood').column('subject').execute();
  },
};
