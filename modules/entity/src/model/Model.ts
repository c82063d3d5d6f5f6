import { encodeJson } from '@mortise/core';
import { FieldPath } from '../criteria/FieldPath.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { isEmpty, type Values } from '../definitions/Field.ts';
import { convertValue } from './convertValue.ts';
import { EVERY_BUNDLE, type KnownField, own, type StoredModel } from './StoredModel.ts';

/** Where one path is in `entity_index`. */
export type Slot = Readonly<{
  number: number;
  /** False until every entity has its rows. */
  isReady: boolean;
  /** It has digests in place of values. */
  isInternal: boolean;
  /** An entity may have several rows. */
  isMultiple: boolean;
  /** The bundles whose entities have no rows. All others have at least one, with an empty key if need be. */
  lacking: readonly string[];
}>;

export type IndexedPath = Readonly<{ path: FieldPath; slot: Slot }>;

/**
 * One version of a type's stored model. Writers index by this and not by their config, which another process may
 * have changed a moment ago.
 */
export class Model {
  readonly #slots = new Map<string, Slot>();
  readonly #paths = new Map<string, readonly IndexedPath[]>();

  constructor(
    private readonly fields: EntityFieldManager,
    readonly entityTypeId: string,
    /** 0 if none is stored yet. */
    readonly version: number,
    readonly stored: StoredModel,
  ) {}

  get conversions(): number {
    return this.stored.conversions.length;
  }

  /** Whether values of the bundle have changed their form since there were so many conversions. */
  hasConvertedSince(conversions: number, bundle: string): boolean {
    return this.stored.conversions.some(
      (each, at) => at >= conversions && [bundle, EVERY_BUNDLE].includes(each.bundle),
    );
  }

  slotOf(name: string): Slot | undefined {
    const number = own(this.stored.slots, name);
    if (number === undefined) return undefined;
    let slot = this.#slots.get(name);
    if (!slot) this.#slots.set(name, (slot = this.#describeSlot(name, number)));
    return slot;
  }

  /** What an entity of the bundle has in the index. */
  pathsOf(bundle: string): readonly IndexedPath[] {
    let paths = this.#paths.get(bundle);
    if (!paths) {
      paths = [...this.#fieldsOf(bundle).values()]
        .filter(({ type }) => this.fields.getFieldTypes().has(type))
        .flatMap((field) => [...FieldPath.allOf(this.fields, field).values()])
        .flatMap((path) => (this.slotOf(path.name) ? [{ path, slot: this.slotOf(path.name)! }] : []));
      this.#paths.set(bundle, paths);
    }
    return paths;
  }

  /** Every slot that may have rows. */
  slotNumbers(): number[] {
    return [...Object.values(this.stored.slots), ...(this.stored.backlog?.retired ?? [])];
  }

  /** Stored JSON as values of today's fields. */
  decode(bundle: string, data: string): Values {
    const values = JSON.parse(data) as Values;
    const done = (values.$model as number | undefined) ?? 0;
    if (done > 0) delete values.$model;
    if (values.$own !== undefined) delete values.$own;
    for (let at = done; at < this.stored.conversions.length; at++) {
      const { bundle: owner, from, to } = this.stored.conversions[at]!;
      if ((owner !== bundle && owner !== EVERY_BUNDLE) || !Object.hasOwn(values, from.name)) continue;
      const value = values[from.name];
      delete values[from.name];
      // Only an old revision can hold what does not convert. It stays as it is, and a revert to it names the field.
      const converted = convertValue(this.fields, value, from, to);
      values[to.name] = converted === undefined ? value : converted;
    }
    return values;
  }

  /** `ownRevision` is for a language whose row is rewritten by the save of another: the last that was its own. */
  encode(values: Values, ownRevision?: number): string {
    const filled = Object.entries(values).filter(([, value]) => !isEmpty(value));
    return this.#toJson(ownRevision === undefined ? filled : [['$own', ownRevision], ...filled]);
  }

  /** Keeps the names of empty fields. */
  encodeSome(values: Values, names: Iterable<string>): string {
    return this.#toJson([...names].map((name) => [name, isEmpty(values[name]) ? null : values[name]]));
  }

  #toJson(entries: [string, unknown][]): string {
    if (this.conversions > 0) entries.push(['$model', this.conversions]);
    return encodeJson(Object.fromEntries(entries), `A field of this ${this.entityTypeId}`);
  }

  #fieldsOf(bundle: string): Map<string, KnownField> {
    const declared = [EVERY_BUNDLE, bundle].flatMap((id) => Object.values(own(this.stored.bundles, id)?.fields ?? {}));
    return new Map(declared.filter(({ removed }) => !removed).map((field) => [field.name, field]));
  }

  #describeSlot(name: string, number: number): Slot {
    const fieldIn = (bundle: string): KnownField | undefined => {
      const field = this.#fieldsOf(bundle).get(name.split('.')[0]!);
      return field?.paths?.includes(name) ? field : undefined;
    };
    const bundles = Object.keys(this.stored.bundles);
    const fields = bundles.flatMap((bundle) => fieldIn(bundle) ?? []);
    return {
      number,
      isReady: !this.stored.backlog?.paths.includes(name),
      isInternal: fields.some(({ internal }) => internal),
      // A property may hold a list.
      isMultiple: name.includes('.') || fields.some(({ multiple, provider }) => multiple || provider !== 'entity'),
      lacking: bundles.filter((bundle) => bundle !== EVERY_BUNDLE && !fieldIn(bundle)),
    };
  }
}

/** The revision of the last save that was made in the row's own language. */
export function ownRevisionOf({ data, revision }: Readonly<{ data: string; revision: number }>): number {
  return Number(/^\{"\$own":(\d+)/.exec(data)?.[1] ?? revision);
}
