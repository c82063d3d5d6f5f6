/** One language of an entity, as a backend keeps it. */
export type EntityRow = Readonly<{
  id: number;
  uuid: string;
  bundle: string;
  langcode: string;
  /** False for a translation. */
  isOriginal: boolean;
  revision: number;
  /** The field values as JSON. Give it back unchanged. */
  data: string;
}>;

/**
 * A plugin in `src/Plugin/EntityBackend`, constructed with `{ entityTypeId }`. It keeps the live entities of that
 * type. Their ids, drafts, revisions and references stay in the database, and queries read through `scan`.
 */
export interface EntityBackend {
  /** Every language of those entities that exist, in any order. */
  read(ids: readonly number[]): Promise<readonly EntityRow[]>;
  /** Every language of about `limit` entities, by rising id, starting above `afterId`. Empty only at the end. */
  scan(afterId: number, limit: number): Promise<readonly EntityRow[]>;
  /**
   * Replaces all that it has of one entity. No rows delete it. It is called in a transaction that runs alone: use
   * `database.afterRollback()` to take the change back.
   */
  write(id: number, rows: readonly EntityRow[]): Promise<void>;
  /** Deletes all entities of the type, as their module is being uninstalled. */
  purge(): Promise<void>;
}

/** The rows of each entity, in the order in which the ids first come. */
export function groupById(rows: readonly EntityRow[]): Map<number, EntityRow[]> {
  const groups = new Map<number, EntityRow[]>();
  for (const row of rows) {
    const group = groups.get(row.id);
    if (group) group.push(row);
    else groups.set(row.id, [row]);
  }
  return groups;
}
