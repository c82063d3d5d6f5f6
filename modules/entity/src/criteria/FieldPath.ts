import { type EntityFieldManager, propertyOf } from '../definitions/EntityFieldManager.ts';
import { type Field, itemsOf, type Values } from '../definitions/Field.ts';
import type { EntityReference } from '../definitions/FieldType.ts';
import { type Comparable, compareAsKey, compareAsNumber, compareAsText, compareValues } from './keys.ts';

const known = new WeakMap<Field, ReadonlyMap<string, FieldPath>>();

/** A field, or one property of it: something that has rows in the index, and that a query can name. */
export class FieldPath {
  /** As in `link`, or `link.title`. */
  readonly name: string;
  /** The declaration of its values. */
  readonly leaf: Field;

  private constructor(
    private readonly fields: EntityFieldManager,
    readonly field: Field,
    private readonly property?: Field,
  ) {
    this.name = property ? `${field.name}.${property.name}` : field.name;
    this.leaf = property ?? field;
  }

  /** The field itself, and its indexed properties, by name. */
  static allOf(fields: EntityFieldManager, field: Field): ReadonlyMap<string, FieldPath> {
    let paths = known.get(field);
    if (!paths) {
      const { mainProperty } = fields.getFieldType(field);
      const properties = [...fields.getProperties(field).values()].filter(
        ({ name, indexed, target_type: target }) =>
          target !== undefined || (indexed !== false && name !== mainProperty),
      );
      const all = [undefined, ...properties].map((property) => new FieldPath(fields, field, property));
      known.set(field, (paths = new Map(all.map((path) => [path.name, path]))));
    }
    return paths;
  }

  get isText(): boolean {
    return (this.#indexKind() ?? 'text') === 'text';
  }

  get mayRefer(): boolean {
    return this.leaf.target_type !== undefined || this.fields.getFieldType(this.leaf).references !== undefined;
  }

  /** An entity's values, each once and in rising order. */
  valuesIn(values: Values): Comparable[] {
    const found = this.#itemsIn(values).flatMap((item) => this.#toComparable(item) ?? []);
    if (found.length < 2) return found;
    return found.toSorted(compareValues).filter((each, at, all) => each.exact !== all[at - 1]?.exact);
  }

  referencesIn(values: Values): EntityReference[] {
    return this.mayRefer ? this.#itemsIn(values).flatMap((item) => this.fields.getOwnReferences(item, this.leaf)) : [];
  }

  /** The value of a condition. Undefined if it cannot be compared. */
  read(given: unknown): Comparable | undefined {
    return this.#toComparable(this.fields.getFieldType(this.leaf).normalize?.(given, this.leaf) ?? given);
  }

  #itemsIn(values: Values): readonly unknown[] {
    const { property } = this;
    const items = itemsOf(values[this.field.name]);
    return property ? items.flatMap((item) => itemsOf(propertyOf(item, property.name))) : items;
  }

  #toComparable(item: unknown): Comparable | undefined {
    const index = this.fields.getFieldType(this.leaf).toIndex(item, this.leaf);
    if (typeof index === 'number') return Number.isNaN(index) ? undefined : compareAsNumber(index);
    if (typeof index !== 'string') return undefined;
    return this.#indexKind() === 'key' ? compareAsKey(index) : compareAsText(index, this.leaf.case_sensitive ?? false);
  }

  #indexKind(): string | undefined {
    return this.fields.getFieldTypes().get(this.leaf.type)?.index;
  }
}
