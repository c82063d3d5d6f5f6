import type { Migrations } from '@mortise/core';
import { addTranslationsAndDrafts } from './sql/addTranslationsAndDrafts.ts';

/** All entity types share these tables, so that a new type or field needs no change to the schema. */
export const migrations: Migrations = {
  async 1({ schema }) {
    const table = (name: string) =>
      schema
        .createTable(name)
        .addColumn('entity_type', 'varchar(48)', (column) => column.notNull())
        .addColumn('id', 'bigint', (column) => column.notNull())
        .addColumn('langcode', 'varchar(12)', (column) => column.notNull());
    const index = (on: string, name: string, columns: string[]) =>
      schema
        .createIndex(`${on}_${name}`)
        .on(on)
        .columns(['entity_type', ...columns]);

    await table('entity')
      .addColumn('is_default_language', 'integer', (column) => column.notNull().defaultTo(1))
      .addColumn('uuid', 'varchar(36)', (column) => column.notNull())
      .addColumn('bundle', 'varchar(48)', (column) => column.notNull())
      .addColumn('revision', 'bigint', (column) => column.notNull())
      .addColumn('published', 'integer')
      .addColumn('owner', 'bigint')
      .addColumn('created', 'bigint')
      .addColumn('changed', 'bigint')
      .addColumn('data', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('entity_key', ['entity_type', 'id', 'langcode'])
      .execute();
    await index('entity', 'uuid', ['uuid', 'langcode']).unique().execute();
    await index('entity', 'bundle', ['bundle', 'id']).execute();
    await index('entity', 'created', ['created', 'id']).execute();
    await index('entity', 'changed', ['changed', 'id']).execute();
    await index('entity', 'owner', ['owner', 'id']).execute();

    await table('entity_revision')
      .addColumn('revision', 'bigint', (column) => column.notNull())
      .addColumn('saved', 'bigint', (column) => column.notNull())
      .addColumn('author', 'bigint', (column) => column.notNull())
      .addColumn('message', 'text', (column) => column.notNull())
      .addColumn('data', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('entity_revision_key', ['entity_type', 'id', 'revision', 'langcode'])
      .execute();

    await table('entity_field')
      .addColumn('field', 'varchar(48)', (column) => column.notNull())
      .addColumn('delta', 'integer', (column) => column.notNull())
      .addColumn('number_value', 'bigint')
      .addColumn('text_value', 'varchar(191)')
      .addColumn('long_value', 'text')
      .addPrimaryKeyConstraint('entity_field_key', ['entity_type', 'id', 'field', 'delta', 'langcode'])
      .execute();
    await index('entity_field', 'number', ['field', 'number_value', 'id']).execute();
    await index('entity_field', 'text', ['field', 'text_value', 'id']).execute();

    await schema
      .createTable('entity_unique')
      .addColumn('entity_type', 'varchar(48)', (column) => column.notNull())
      .addColumn('field', 'varchar(48)', (column) => column.notNull())
      .addColumn('unique_value', 'varchar(191)', (column) => column.notNull())
      .addColumn('id', 'bigint', (column) => column.notNull())
      .addPrimaryKeyConstraint('entity_unique_key', ['entity_type', 'field', 'unique_value'])
      .execute();
    await index('entity_unique', 'id', ['id']).execute();

    await schema
      .createTable('entity_sequence')
      .addColumn('entity_type', 'varchar(48)', (column) => column.primaryKey())
      .addColumn('last_id', 'bigint', (column) => column.notNull())
      .execute();
  },

  /** The index is filled once the site is built, as only then are the fields known. */
  2: addTranslationsAndDrafts,
};
