import type { Database } from '@mortise/core';
import type { Model } from '../model/Model.ts';
import type { Decoded } from '../sql/indexRows.ts';
import { type References, referencesIn, without } from '../sql/ReferenceTable.ts';
import { IN_LIVE_ROW } from '../sql/RevisionTable.ts';
import { Writes } from '../sql/Writes.ts';
import type { TypeStore } from '../TypeStores.ts';

/** The ids above one and up to another, with the live rows among them. */
type Range = Readonly<{ afterId: number; lastId: number; live: readonly Decoded[] }>;

/** Reads anew what the entities in a range refer to: live, in drafts and in revisions. */
export async function rebuildReferences(
  database: Database,
  store: TypeStore,
  model: Model,
  { afterId, lastId, live }: Range,
): Promise<void> {
  const { type, drafts, revisions, references } = store;
  await database.query('delete from entity_reference where entity_type = ? and id > ? and id <= ?', [
    type.id,
    afterId,
    lastId,
  ]);
  const [writes, bundles, stillLive] = [new Writes(database), new Map<number, string>(), new Map<string, References>()];
  const rows: unknown[][] = [];
  for (const { row, values } of live) {
    const found = referencesIn(model, row.bundle, values);
    bundles.set(row.id, row.bundle);
    stillLive.set(`${row.id} ${row.langcode}`, found);
    for (const each of references.toRows(row, 'live', found)) rows.push(each);
  }
  for (const draft of await drafts.readBetween(afterId, lastId)) {
    bundles.set(draft.id, draft.bundle);
    for (const each of references.toRows(
      draft,
      'draft',
      referencesIn(model, draft.bundle, model.decode(draft.bundle, draft.data)),
    ))
      rows.push(each);
  }
  references.insert(writes, rows);
  await writes.flush();

  for await (const kept of revisions.readBetween(afterId, lastId)) {
    const dropped = kept.flatMap((revision) => {
      const bundle = bundles.get(revision.id);
      if (bundle === undefined || revision.data === IN_LIVE_ROW) return [];
      const found = referencesIn(model, bundle, model.decode(bundle, revision.data));
      return references.toRows(
        revision,
        'revision',
        without(found, stillLive.get(`${revision.id} ${revision.langcode}`) ?? new Map()),
      );
    });
    references.insert(writes, dropped);
    await writes.flush();
  }
}
