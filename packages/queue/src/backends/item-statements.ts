import type { Database } from '@mortise/database';
import type { ClaimedItem, NewItem } from '../queue-backend.ts';

export type ClaimedRow = Readonly<{ id: number; payload: string; origin: string | null; attempts: number }>;

export type Order = Readonly<{
  queue: string;
  done: readonly ClaimedItem[];
  wanted: number;
  leaseMs: number;
  token: string;
}>;

export type Delivery = Readonly<{ completed: boolean[]; rows: ClaimedRow[] }>;

/** The statements that run for every item, which each database does best in a way of its own. */
export interface ItemStatements {
  /** A twin stays locked until the caller commits, so that it cannot run too early to see the caller's changes. */
  insert(queue: string, item: NewItem): Promise<string>;
  exchange(order: Order): Promise<Delivery>;
}

export const IS_WAITING = "state in ('delayed', 'claimed')";
export const NEXT_FIRST = 'order by priority desc, due_at, id';
export const ON_TWIN =
  'on conflict (queue, unique_key) where unique_key is not null do update set unique_key = excluded.unique_key';

export function insertSql({ nowSql }: Database): string {
  return `insert into queue_items (queue, state, payload, origin, priority, due_at, attempts, unique_key)
    values (?, ?, ?, ?, ?, ${nowSql} + ?, 0, ?)`;
}

export function insertValues(queue: string, { payload, origin, priority, delay, uniqueKey }: NewItem): unknown[] {
  const state = delay > 0 ? 'delayed' : 'ready';
  return [
    queue,
    state,
    payload,
    origin ? JSON.stringify(origin) : null,
    priority,
    Math.round(delay * 1000),
    uniqueKey ?? null,
  ];
}

/** Takes the token and the lease. The unique key goes: a twin from now on may stand for a change that this run misses. */
export function claimSql({ nowSql }: Database): string {
  return `update queue_items set state = 'claimed', token = ?, due_at = ${nowSql} + ?, unique_key = null, attempts = attempts + 1`;
}

/** Takes the queue. */
export function isDueSql({ nowSql }: Database): string {
  return `queue = ? and ${IS_WAITING} and due_at <= ${nowSql}`;
}
