import type { Database } from '@mortise/core';

/** Migration 2. MySQL keeps the steps that were done before a kill, so each of them can be repeated. */
export async function addTranslationsAndDrafts(database: Database): Promise<void> {
  const { schema } = database;
  const create = (name: string) => schema.createTable(name).ifNotExists();
  const createForEntities = (name: string) =>
    create(name)
      .addColumn('entity_type', 'varchar(48)', (column) => column.notNull())
      .addColumn('id', 'bigint', (column) => column.notNull())
      .addColumn('langcode', 'varchar(12)', (column) => column.notNull());
  const index = (on: string, name: string, columns: string[]): Promise<void> =>
    schema.createIndex(`${on}_${name}`).ifNotExists().on(on).columns(columns).execute();
  const addFlag = async (table: string, name: string): Promise<void> => {
    const text =
      'select 1 from information_schema.columns where table_schema = database() and table_name = ? and column_name = ?';
    if (database.system === 'mysql' && (await database.query(text, [table, name])).rows.length > 0) return;
    await schema
      .alterTable(table)
      .addColumn(name, 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
  };

  // All that these hold is in the entities too. They go first, so that the new index can use their space.
  for (const name of ['entity_field', 'entity_unique']) await schema.dropTable(name).ifExists().execute();
  for (const name of ['created', 'changed', 'owner']) await schema.dropIndex(`entity_${name}`).ifExists().execute();

  await addFlag('entity', 'translated');
  await addFlag('entity_revision', 'is_draft');
  await index('entity', 'langcode', ['entity_type', 'langcode', 'id']);

  await create('entity_model')
    .addColumn('entity_type', 'varchar(48)', (column) => column.primaryKey())
    .addColumn('version', 'bigint', (column) => column.notNull())
    .addColumn('reindexed', 'bigint', (column) => column.notNull())
    .addColumn('data', 'text', (column) => column.notNull())
    .execute();

  await create('entity_index')
    .addColumn('id', 'bigint', (column) => column.notNull())
    .addColumn('slot', 'integer', (column) => column.notNull())
    .addColumn('langcode', 'varchar(12)', (column) => column.notNull())
    .addColumn('delta', 'integer', (column) => column.notNull())
    .addColumn('is_last', 'integer', (column) => column.notNull())
    .addColumn('sort_key', 'varchar(191)', (column) => column.notNull())
    .addColumn('whole', 'text')
    .addPrimaryKeyConstraint('entity_index_key', ['id', 'slot', 'langcode', 'delta'])
    .execute();
  await index('entity_index', 'order', ['slot', 'sort_key', 'id', 'langcode']);

  await createForEntities('entity_reference')
    .addColumn('state', 'varchar(8)', (column) => column.notNull())
    .addColumn('field', 'varchar(100)', (column) => column.notNull())
    .addColumn('target_type', 'varchar(48)', (column) => column.notNull())
    .addColumn('target_id', 'bigint', (column) => column.notNull())
    .addPrimaryKeyConstraint('entity_reference_key', [
      'entity_type',
      'id',
      'langcode',
      'state',
      'field',
      'target_type',
      'target_id',
    ])
    .execute();
  await index('entity_reference', 'target', ['target_id', 'target_type', 'state', 'entity_type', 'id']);

  await createForEntities('entity_draft')
    .addColumn('is_default_language', 'integer', (column) => column.notNull())
    .addColumn('uuid', 'varchar(36)', (column) => column.notNull())
    .addColumn('bundle', 'varchar(48)', (column) => column.notNull())
    .addColumn('revision', 'bigint', (column) => column.notNull())
    .addColumn('saved', 'bigint', (column) => column.notNull())
    .addColumn('author', 'bigint', (column) => column.notNull())
    .addColumn('data', 'text', (column) => column.notNull())
    .addColumn('base', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('entity_draft_key', ['entity_type', 'id', 'langcode'])
    .execute();
  await index('entity_draft', 'uuid', ['entity_type', 'uuid']);
  await index('entity_draft', 'saved', ['entity_type', 'saved', 'id', 'langcode']);

  await create('entity_lock')
    .addColumn('stripe', 'integer', (column) => column.primaryKey())
    .execute();
}
