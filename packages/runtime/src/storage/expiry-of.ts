import type { Database } from '@mortise/database';

/** The moment that lies some seconds ahead on the database's clock, or null for never. */
export function expiryOf<Schema>(
  database: Database<Schema>,
  ttl: number | undefined,
): ReturnType<Database['now']> | null {
  if (ttl === undefined || ttl === Infinity) return null;
  if (typeof ttl !== 'number' || Number.isNaN(ttl))
    throw new TypeError(`A ttl is a number of seconds, not ${String(ttl)}.`);
  return database.now(ttl * 1000);
}
