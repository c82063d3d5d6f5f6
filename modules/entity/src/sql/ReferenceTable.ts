import type { Values } from '../definitions/Field.ts';
import type { Model } from '../model/Model.ts';
import type { Decoded } from './indexRows.ts';
import type { Writes } from './Writes.ts';

/** Where a reference is: in the live entity, in its draft, or in an earlier revision that is kept. */
export type ReferenceState = 'live' | 'draft' | 'revision';

/** By a text that stands for each. */
export type References = ReadonlyMap<string, readonly [field: string, targetType: string, targetId: number]>;

type Owner = Readonly<{ id: number; langcode: string }>;

const COLUMNS = ['entity_type', 'id', 'langcode', 'state', 'field', 'target_type', 'target_id'];
const DELETE = `delete from entity_reference where ${COLUMNS.map((column) => `${column} = ?`).join(' and ')}`;

export function referencesIn(model: Model, bundle: string, values: Values | undefined): References {
  const found = new Map<string, readonly [string, string, number]>();
  for (const { path } of values ? model.pathsOf(bundle) : []) {
    for (const { entityTypeId, id } of path.referencesIn(values!))
      found.set(`${path.name} ${entityTypeId} ${id}`, [path.name, entityTypeId, id]);
  }
  return found;
}

export function without(references: References, others: References): References {
  return new Map([...references].filter(([key]) => !others.has(key)));
}

/** Writes what the entities of one type refer to, so that it can be looked up from the other end. */
export class ReferenceTable {
  constructor(
    private readonly typeId: string,
    private readonly hasRevisions: boolean,
  ) {}

  /** What is no longer referred to is still in a revision. Gives that, for `keep`. */
  update(
    writes: Writes,
    model: Model,
    state: 'live' | 'draft',
    before: Decoded | undefined,
    after: Decoded | undefined,
  ): References {
    const { row } = (after ?? before)!;
    const [old, next] = [
      referencesIn(model, row.bundle, before?.values),
      referencesIn(model, row.bundle, after?.values),
    ];
    const gone = without(old, next);
    for (const params of this.toRows(row, state, gone)) writes.add(DELETE, params);
    this.insert(writes, this.toRows(row, state, without(next, old)));
    return gone;
  }

  keep(writes: Writes, owner: Owner, references: References): void {
    if (this.hasRevisions) this.insert(writes, this.toRows(owner, 'revision', references));
  }

  toRows({ id, langcode }: Owner, state: ReferenceState, references: References): unknown[][] {
    return [...references.values()].map((reference) => [this.typeId, id, langcode, state, ...reference]);
  }

  insert(writes: Writes, rows: readonly unknown[][]): void {
    writes.insert('entity_reference', COLUMNS, rows, { key: COLUMNS, update: [] });
  }
}
