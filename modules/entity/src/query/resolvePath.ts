import { didYouMean } from '@mortise/core';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import type { Field } from '../definitions/Field.ts';
import { toIndexValue } from '../sql/indexValues.ts';
import { KEY_COLUMNS } from '../sql/statements.ts';
import type { Comparable } from './comparison.ts';

/** The first step of a path. */
export type Step = Readonly<{
  /** Undefined for a property, such as the id. */
  field: Field | undefined;
  /** Whether the value is in the entity's own row, and not in rows of `entity_field`. */
  inRow: boolean;
  /** Given the alias of the table that the value is in. */
  comparable(alias: string): Comparable;
  /** The path that goes on from the referenced entity. */
  rest: string | undefined;
}>;

const MAX_STEPS = 5;
const toWhole = (value: unknown): number | undefined =>
  /^-?\d{1,15}$/.test(String(value)) ? Number(value) : undefined;
const toText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

export function resolvePath(fields: EntityFieldManager, type: EntityTypeDefinition, path: string): Step {
  // Drupal's spellings `body.value`, `uid.target_id` and `uid.entity.name` mean the same without those words.
  const [name = '', ...steps] = path.split('.');
  if (steps.length > MAX_STEPS * 2) throw new EntityQueryError(`"${path}" has too many steps.`);
  const after = steps[0] === 'entity' ? steps.slice(1) : steps;
  const rest =
    after.length === 0 || (steps.length === 1 && /^(?:value|target_id)$/.test(steps[0]!)) ? undefined : after.join('.');
  const { keys = {} } = type;
  const property = name === keys.id ? 'id' : name === keys.bundle ? 'bundle' : name;
  const isProperty = ['id', 'uuid', 'bundle', 'langcode', 'revision'].includes(property);
  const field = isProperty ? undefined : fields.findField(type.id, name);
  if (!isProperty && !field) {
    const known = [...fields.getBundles(type.id).values()]
      .flatMap((bundle) => [...bundle.fields.values()])
      .filter(({ internal }) => !internal);
    throw new EntityQueryError(
      `No ${type.id} has a field "${name}". ${didYouMean(
        name,
        known.map((each) => each.name),
      )}`,
    );
  }
  if (rest !== undefined && field?.target_type === undefined)
    throw new EntityQueryError(`"${name}" is not a reference, so "${path}" leads nowhere.`);

  if (!field) {
    const isText = property !== 'id' && property !== 'revision';
    const toIndex = property === 'uuid' ? (value: unknown) => toText(value)?.toLowerCase() : isText ? toText : toWhole;
    return { field, inRow: true, rest, comparable: (alias) => ({ column: `${alias}.${property}`, isText, toIndex }) };
  }
  const toIndex = (value: unknown): number | string | undefined =>
    toIndexValue(fields, field, fields.getFieldType(field).normalize?.(value, field) ?? value);
  const key = KEY_COLUMNS.find((each) => keys[each] === name);
  const comparable = (alias: string): Comparable =>
    key || fields.isIndexedAsNumber(field)
      ? { column: `${alias}.${key ?? 'number_value'}`, isText: false, toIndex }
      : {
          column: `${alias}.text_value`,
          whole: `coalesce(${alias}.long_value, ${alias}.text_value)`,
          isText: field.type !== 'decimal',
          toIndex,
        };
  return { field, inRow: key !== undefined, rest, comparable };
}
