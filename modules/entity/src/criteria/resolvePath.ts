import { didYouMean } from '@mortise/core';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import { type Field, targetTypesOf } from '../definitions/Field.ts';
import type { Property } from './Criterion.ts';
import { FieldPath } from './FieldPath.ts';

/** The first step of a path. If it is a reference that is followed, `rest` goes on from one of the `targets`. */
export type Step = Readonly<{ by: Property | FieldPath; targets: readonly string[]; rest: string | undefined }>;

const PROPERTIES: readonly string[] = ['id', 'uuid', 'bundle', 'langcode', 'revision'] satisfies Property[];
const MAX_PARTS = 11;

/** Drupal's spellings `body.value`, `uid.target_id` and `uid.entity.name` mean the same without those words. */
export function resolvePath(fields: EntityFieldManager, type: EntityTypeDefinition, path: string): Step {
  const [name = '', ...parts] = path.split('.');
  if (parts.length >= MAX_PARTS) throw new EntityQueryError(`"${path}" has too many steps.`);
  const property = name === type.keys?.id ? 'id' : name === type.keys?.bundle ? 'bundle' : name;
  const by = PROPERTIES.includes(property)
    ? (property as Property)
    : takePath(fields, findField(fields, type, name), parts);
  const isPlain = typeof by === 'string' || fields.getProperties(by.leaf).size === 0;
  if (parts.length === 1 && isPlain && /^(?:value|target_id)$/.test(parts[0]!)) parts.shift();

  const [, named] = /^entity(?::(\w+))?$/.exec(parts[0] ?? '') ?? [];
  if (named !== undefined || parts[0] === 'entity') parts.shift();
  if (parts.length === 0 && named === undefined) return { by, targets: [], rest: undefined };
  const targets = typeof by === 'string' ? [] : targetTypesOf(by.leaf);
  if (targets.length === 0) {
    const known = typeof by === 'string' ? [] : [...fields.getProperties(by.leaf).keys()];
    throw new EntityQueryError(
      known.length === 0
        ? `"${name}" is not a reference, so "${path}" leads nowhere.`
        : `"${name}" has no property "${parts[0]}" that a query can use. It has: ${known.join(', ')}.`,
    );
  }
  if (named !== undefined && !targets.includes(named))
    throw new EntityQueryError(`"${name}" does not refer to a ${named}, but to: ${targets.join(', ')}.`);
  return { by, targets: named === undefined ? targets : [named], rest: parts.join('.') || 'id' };
}

/** Whether a path from this type could begin with the name. */
export function hasName(fields: EntityFieldManager, { id, keys }: EntityTypeDefinition, name: string): boolean {
  return [...PROPERTIES, keys?.id, keys?.bundle].includes(name) || fields.findField(id, name) !== undefined;
}

/** Takes the name of a property off `parts`, if they begin with one. */
function takePath(fields: EntityFieldManager, field: Field, parts: string[]): FieldPath {
  const paths = FieldPath.allOf(fields, field);
  const property = parts.length === 0 ? undefined : paths.get(`${field.name}.${parts[0]}`);
  if (property || (parts.length > 0 && parts[0] === fields.getFieldType(field).mainProperty)) parts.shift();
  return property ?? paths.get(field.name)!;
}

function findField(fields: EntityFieldManager, type: EntityTypeDefinition, name: string): Field {
  const field = fields.findField(type.id, name);
  if (field) return field;
  const known = [...fields.getBundles(type.id).values()]
    .flatMap((bundle) => [...bundle.fields.values()])
    .flatMap((each) => (each.internal ? [] : [each.name]));
  throw new EntityQueryError(`No ${type.id} has a field "${name}". ${didYouMean(name, known)}`);
}
