import type { Migrations } from '@mortise/core';

export const migrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('path_alias')
      .addColumn('path', 'varchar(255)', (column) => column.notNull())
      .addColumn('langcode', 'varchar(12)', (column) => column.notNull())
      .addColumn('alias', 'varchar(255)')
      .addColumn('alias_key', 'varchar(512)')
      .addColumn('stamp', 'bigint', (column) => column.notNull())
      .addPrimaryKeyConstraint('path_alias_key', ['path', 'langcode'])
      .execute();
    await schema.createIndex('path_alias_alias').on('path_alias').column('alias_key').unique().execute();
    await schema.createIndex('path_alias_stamp').on('path_alias').column('stamp').execute();
  },

  /** An address may be an alias once in each language. MySQL keeps what was done before a kill, so both can be repeated. */
  async 2({ schema }) {
    await schema
      .createIndex('path_alias_address')
      .ifNotExists()
      .on('path_alias')
      .columns(['alias_key', 'langcode'])
      .unique()
      .execute();
    await schema.dropIndex('path_alias_alias').ifExists().execute();
  },
};
