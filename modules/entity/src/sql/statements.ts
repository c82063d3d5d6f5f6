import type { Database } from '@mortise/core';

export interface EntityTables {
  entity_unique: { entity_type: string; field: string; unique_value: string; id: number };
  entity_sequence: { entity_type: string; last_id: number };
}

/** The fields behind these keys have columns of their own in `entity`, and no rows in `entity_field`. */
export const KEY_COLUMNS = ['published', 'owner', 'created', 'changed'] as const;

export const INDEX_TABLES = ['entity_field', 'entity_digest', 'entity_unique'] as const;

export async function run<Row>(
  database: Database,
  text: string,
  params: readonly unknown[],
): Promise<{ rows: Row[]; changed: number }> {
  const result = await database.query<Row>(text, params);
  return { rows: result.rows, changed: Number(result.numAffectedRows ?? 0) };
}

export function marks(count: number, mark = '?'): string {
  return `${mark}, `.repeat(count - 1) + mark;
}
