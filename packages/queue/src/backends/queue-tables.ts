import { type Generated, type Migrations, sql } from '@mortise/database';
import { IS_WAITING } from './item-statements.ts';

export interface QueueTables {
  queue_items: {
    id: Generated<number>;
    queue: string;
    /** Delayed and claimed items become ready once they are due, so a claim never scans past them. */
    state: 'ready' | 'delayed' | 'claimed' | 'failed';
    payload: string;
    origin: string | null;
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
  async 1({ schema, system }) {
    await schema
      .createTable('queue_items')
      .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
      .addColumn('queue', 'varchar(191)', (column) => column.notNull())
      .addColumn('state', 'varchar(16)', (column) => column.notNull())
      .addColumn('payload', 'text', (column) => column.notNull())
      .addColumn('origin', 'text')
      .addColumn('priority', 'integer', (column) => column.notNull())
      .addColumn('due_at', 'bigint', (column) => column.notNull())
      .addColumn('attempts', 'integer', (column) => column.notNull())
      .addColumn('token', 'varchar(36)')
      .addColumn('unique_key', 'varchar(64)')
      .addColumn('error', 'text')
      .execute();
    const index = (name: string, columns: string[], only: string): ReturnType<typeof schema.createIndex> => {
      const whole = schema.createIndex(`queue_items_${name}`).on('queue_items');
      // With partial indexes a row is in one of them at a time, and no planner can choose the wrong one.
      if (system !== 'mysql') return whole.columns(['queue', ...columns]).where(sql.raw<boolean>(only));
      return whole.columns(['queue', ...(name === 'unique' ? [] : ['state']), ...columns]);
    };
    await index('next', ['priority desc', 'due_at', 'id'], "state = 'ready'").execute();
    await index('due', ['due_at'], IS_WAITING).execute();
    await index('unique', ['unique_key'], 'unique_key is not null').unique().execute();
    if (system !== 'mysql') await index('failed', ['due_at'], "state = 'failed'").execute();
  },
};
