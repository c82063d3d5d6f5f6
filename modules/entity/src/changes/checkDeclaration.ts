import { didYouMean } from '@mortise/core';
import { FIELD_KEYS, type FieldDeclaration, targetTypesOf } from '../definitions/Field.ts';

export type Mistake = readonly [problem: string, hint: string];

/** The ids that a declaration can name. */
export type KnownIds = Readonly<Record<'fieldTypes' | 'entityTypes' | 'constraints', ReadonlyMap<string, unknown>>>;

/** What is wrong with a field in config, whatever is stored. */
export function checkDeclaration(field: FieldDeclaration | null, known: KnownIds): Mistake | undefined {
  const stray = Object.keys(field ?? {}).find((key) => !FIELD_KEYS.includes(key));
  if (stray !== undefined)
    return [`has the unknown key "${stray}"`, `${didYouMean(stray, FIELD_KEYS)}There are: ${FIELD_KEYS.join(', ')}.`];
  const unknownType = checkId('type', field?.type, known.fieldTypes);
  if (unknownType || !field) return unknownType;
  if (field.target_type !== undefined && field.target_types !== undefined)
    return ['has both target_type and target_types', 'Remove one of the two.'];
  if (field.max_values !== undefined && !field.multiple)
    return ['has max_values, but takes only one value', 'Add "multiple: true", or remove max_values.'];
  if (field.type === 'list' && Object.keys(field.options ?? {}).length === 0)
    return ['is a list without options', 'Write options: { value: Label }.'];
  const targets =
    field.type !== 'reference' ? [] : targetTypesOf(field).length > 0 ? targetTypesOf(field) : [undefined];
  return [
    ...targets.map((target) => checkId('target_type', target, known.entityTypes)),
    ...Object.keys(field.constraints ?? {}).map((id) => checkId('constraint', id, known.constraints)),
  ].find(Boolean);
}

function checkId(what: string, id: unknown, known: ReadonlyMap<string, unknown>): Mistake | undefined {
  if (known.has(id as string)) return undefined;
  return [
    `names no known ${what} (${JSON.stringify(id) ?? 'none is given'})`,
    `${didYouMean(String(id), known.keys())}There are: ${[...known.keys()].join(', ')}.`,
  ];
}
