import type { Migrations } from '@mortise/database';

export interface CoreTables {
  stamps: { name: string; value: number };
  /** A row for each installed module. `queues` is JSON, kept for when the module's code is gone. */
  modules: { name: string; enabled: number; queues: string };
  config: { name: string; data: string };
  key_value: { collection: string; name: string; value: string; expires_at: number | null };
  locks: { name: string; token: string; expires_at: number };
  cache_items: {
    bin: string;
    cid: string;
    data: string;
    tags: string;
    stamp: number;
    created_at: number;
    expires_at: number | null;
  };
  /** `stamp` is that of the tag's last invalidation. */
  cache_tags: { tag: string; stamp: number };
}

export const coreMigrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('stamps')
      .addColumn('name', 'varchar(191)', (column) => column.primaryKey())
      .addColumn('value', 'bigint', (column) => column.notNull())
      .execute();
    await schema
      .createTable('modules')
      .addColumn('name', 'varchar(191)', (column) => column.primaryKey())
      .addColumn('enabled', 'integer', (column) => column.notNull())
      .addColumn('queues', 'text', (column) => column.notNull())
      .execute();
    await schema
      .createTable('config')
      .addColumn('name', 'varchar(250)', (column) => column.primaryKey())
      .addColumn('data', 'text', (column) => column.notNull())
      .execute();
    await schema
      .createTable('key_value')
      .addColumn('collection', 'varchar(191)', (column) => column.notNull())
      .addColumn('name', 'varchar(512)', (column) => column.notNull())
      .addColumn('value', 'text', (column) => column.notNull())
      .addColumn('expires_at', 'bigint')
      .addPrimaryKeyConstraint('key_value_key', ['collection', 'name'])
      .execute();
    await schema
      .createTable('locks')
      .addColumn('name', 'varchar(191)', (column) => column.primaryKey())
      .addColumn('token', 'varchar(36)', (column) => column.notNull())
      .addColumn('expires_at', 'bigint', (column) => column.notNull())
      .execute();
    await schema
      .createTable('cache_items')
      .addColumn('bin', 'varchar(191)', (column) => column.notNull())
      .addColumn('cid', 'varchar(191)', (column) => column.notNull())
      .addColumn('data', 'text', (column) => column.notNull())
      .addColumn('tags', 'text', (column) => column.notNull())
      .addColumn('stamp', 'bigint', (column) => column.notNull())
      .addColumn('created_at', 'bigint', (column) => column.notNull())
      .addColumn('expires_at', 'bigint')
      .addPrimaryKeyConstraint('cache_items_key', ['bin', 'cid'])
      .execute();
    await schema
      .createTable('cache_tags')
      .addColumn('tag', 'varchar(191)', (column) => column.primaryKey())
      .addColumn('stamp', 'bigint', (column) => column.notNull())
      .execute();
    await schema.createIndex('cache_tags_stamp').on('cache_tags').column('stamp').execute();
  },
};
