import type { Database } from '@mortise/core';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import type { DraftRow } from './DraftTable.ts';
import { type SqlRow, toEntityRow } from './SqlBackend.ts';

/** All that a write has to know of what is stored. */
export type StoredEntity = Readonly<{
  rows: readonly EntityRow[];
  drafts: readonly DraftRow[];
  /** The highest revision in the history, or 0. */
  lastKept: number;
  modelVersion: number;
}>;

type Row = SqlRow & Readonly<{ kind: string; base: string }>;

const COLUMNS = 'id, uuid, bundle, langcode, is_default_language, revision, data';
const OF_ENTITY = 'where entity_type = ? and id = ?';
const MODEL_VERSION = 'select version from entity_model where entity_type = ?';
const EVERYTHING = `
  select 'live' as kind, ${COLUMNS}, '' as base from entity ${OF_ENTITY}
  union all select 'draft', ${COLUMNS}, base from entity_draft ${OF_ENTITY}
  union all select 'kept', 0, '', '', '', 0, coalesce(max(revision), 0), '', '' from entity_revision ${OF_ENTITY}
  union all select 'model', 0, '', '', '', 0, version, '', '' from entity_model where entity_type = ?`;

/** One round trip. The id of a new entity is 0. */
export async function readForWrite(database: Database, typeId: string, id: number): Promise<StoredEntity> {
  if (id === 0) {
    const { rows } = await database.query<{ version: number }>(MODEL_VERSION, [typeId]);
    return { rows: [], drafts: [], lastKept: 0, modelVersion: rows[0]?.version ?? 0 };
  }
  const { rows } = await database.query<Row>(EVERYTHING, [typeId, id, typeId, id, typeId, id, typeId]);
  // MySQL gives the columns of a union wider types, which arrive as text.
  const ofKind = (wanted: string): Row[] =>
    rows
      .filter(({ kind }) => kind === wanted)
      .map((row) => ({
        ...row,
        id,
        revision: Number(row.revision),
        is_default_language: Number(row.is_default_language),
      }));
  return {
    rows: ofKind('live').map(toEntityRow),
    drafts: ofKind('draft').map((row) => ({ ...toEntityRow(row), base: row.base })),
    lastKept: ofKind('kept')[0]?.revision ?? 0,
    modelVersion: ofKind('model')[0]?.revision ?? 0,
  };
}
