import type { Generated, Migrations } from '@mortise/database';

export interface QueueTables {
  queue_items: {
    id: Generated<number>;
    queue: string;
    /** Delayed and claimed items become ready once they are due, so a claim never scans past them. */
    state: 'ready' | 'delayed' | 'claimed' | 'failed';
    payload: string;
    priority: number;
    /** When the delay or the lease ends, or when the item failed. */
    due_at: number;
    attempts: number;
    token: string | null;
    unique_key: string | null;
    error: string | null;
  };
}

export const queueMigrations: Migrations = {
  async 1({ schema }) {
    await schema
      .createTable('queue_items')
      .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
      .addColumn('queue', 'varchar(191)', (column) => column.notNull())
      .addColumn('state', 'varchar(16)', (column) => column.notNull())
      .addColumn('payload', 'text', (column) => column.notNull())
      .addColumn('priority', 'integer', (column) => column.notNull())
      .addColumn('due_at', 'bigint', (column) => column.notNull())
      .addColumn('attempts', 'integer', (column) => column.notNull())
      .addColumn('token', 'varchar(36)')
      .addColumn('unique_key', 'varchar(64)')
      .addColumn('error', 'text')
      .execute();
    const index = (name: string, columns: string[]): ReturnType<typeof schema.createIndex> =>
      schema.createIndex(name).on('queue_items').columns(columns);
    await index('queue_items_next', ['queue', 'state', 'priority desc', 'due_at', 'id']).execute();
    await index('queue_items_due', ['queue', 'state', 'due_at']).execute();
    await index('queue_items_unique', ['queue', 'unique_key']).unique().execute();
  },
};
