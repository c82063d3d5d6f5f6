import { type Database, type Migrations, Mortise, type QueueBackend } from '@mortise/core';
import { Outbox } from './Outbox.ts';

export const migrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('queue_bullmq_outbox')
      .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
      .addColumn('queue', 'varchar(191)', (column) => column.notNull())
      .addColumn('job', 'varchar(36)', (column) => column.notNull())
      .addColumn('sent_to', 'varchar(64)')
      .addColumn('payload', 'text', (column) => column.notNull())
      .addColumn('origin', 'text')
      .addColumn('priority', 'integer', (column) => column.notNull())
      .addColumn('due_at', 'bigint', (column) => column.notNull())
      .addColumn('refunds', 'integer', (column) => column.notNull().defaultTo(0))
      .addColumn('unique_key', 'varchar(64)')
      .addColumn('attempts', 'integer')
      .addColumn('error', 'text')
      .execute();
    const index = (name: string): ReturnType<typeof schema.createIndex> =>
      schema.createIndex(`queue_bullmq_${name}`).on('queue_bullmq_outbox');
    await index('unsent').columns(['queue', 'sent_to', 'id']).execute();
    await index('unique').columns(['queue', 'unique_key']).unique().execute();
  },

  async 2({ schema }) {
    await schema
      .createIndex('queue_bullmq_due')
      .on('queue_bullmq_outbox')
      .columns(['queue', 'sent_to', 'due_at', 'id'])
      .execute();
  },
};

/** The items are other modules' work, so they outlive this one. */
export async function uninstall(database: Database): Promise<void> {
  await new Outbox(database).handBack(Mortise.service<QueueBackend>('queue.database'), []);
}
