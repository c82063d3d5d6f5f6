import { unreadable } from '../SourceReader.ts';
import type { Dialect, ProductRow } from './Dialect.ts';

/** How much of unfinished products is held at once, in characters. */
const MAX_HELD = 24_000_000;
/** About what a row costs beside its text. */
const ROW_OVERHEAD = 400;

/** All rows of one product, or without `id` a row that belongs to none. */
type Group = Readonly<{ id: string | undefined; rows: readonly ProductRow[] }>;

/**
 * Gives each product's rows as soon as it has all of them. When too many products are waiting for rows further down,
 * new ones are left for another pass over the file, so that memory stays bounded however the file is sorted.
 */
export async function* gather(
  readRows: () => AsyncIterable<ProductRow>,
  dialect: Pick<Dialect, 'countRows' | 'ownerOf'>,
  maxHeld = MAX_HELD,
): AsyncGenerator<Group> {
  const counts = dialect.countRows();
  for (let isFirstPass = true; isFirstPass || counts.size > 0; isFirstPass = false) {
    const open = new Map<string, ProductRow[]>();
    const postponed = new Set<string>();
    let held = 0;
    for await (const row of readRows()) {
      const id = dialect.ownerOf(row);
      const count = id === undefined ? undefined : counts.get(id);
      if (id === undefined || count === undefined) {
        if (isFirstPass && id !== undefined) throw changed();
        if (isFirstPass) yield { id, rows: [row] };
      } else if (postponed.has(id) || (held > maxHeld && count > 1 && !open.has(id))) postponed.add(id);
      else {
        const rows = open.get(id) ?? [];
        open.set(id, rows);
        held += sizeOf(row);
        if (rows.push(row) < count) continue;
        for (const each of rows) held -= sizeOf(each);
        open.delete(id);
        counts.delete(id);
        yield { id, rows };
      }
    }
    if (counts.size > postponed.size) throw changed();
  }
}

function sizeOf({ values }: ProductRow): number {
  return Object.values(values).reduce((sum, text = '') => sum + text.length, ROW_OVERHEAD);
}

function changed(): Error {
  return unreadable('The file changed while it was being read.', 'Try again once it has been saved.');
}
