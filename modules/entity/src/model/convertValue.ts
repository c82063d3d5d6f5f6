import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { type Field, isEmpty, itemsOf, targetTypesOf } from '../definitions/Field.ts';

/** Whether single values of the one field are not those of the other. */
export function differsInType(from: Field, to: Field): boolean {
  return (
    from.type !== to.type ||
    from.target_type !== to.target_type ||
    targetTypesOf(from).some((target) => !targetTypesOf(to).includes(target))
  );
}

/** The values of the one field as those of the other. Undefined if anything would be lost. */
export function convertValue(fields: EntityFieldManager, value: unknown, from: Field, to: Field): unknown {
  if (isEmpty(value)) return null;
  let items = from.multiple ? itemsOf(value) : [value];
  if (differsInType(from, to)) {
    const type = fields.getFieldTypes().has(to.type) ? fields.getFieldType(to) : undefined;
    items = items.map((item) => type?.convert?.(item, from, to));
    if (items.some(isEmpty)) return undefined;
  }
  return to.multiple ? items : items.length === 1 ? items[0] : undefined;
}
