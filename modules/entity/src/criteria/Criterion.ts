import type { MaybePromise } from '@mortise/core';
import type { Operator } from '../definitions/ConditionGroup.ts';
import type { EntityRow } from '../definitions/EntityBackend.ts';
import type { Values } from '../definitions/Field.ts';
import type { FieldPath } from './FieldPath.ts';
import { type Comparable, compareKeys } from './keys.ts';

/** What every entity has besides its fields. */
export type Property = 'id' | 'uuid' | 'bundle' | 'langcode' | 'revision';

export type Key = number | string;

/** One language of an entity, with the others beside it. */
export type Subject = Readonly<{
  entityTypeId: string;
  row: Omit<EntityRow, 'data'>;
  values: Values;
  languages: readonly Subject[];
  /** What it was read from. */
  rows: readonly EntityRow[];
}>;

/** Leads to those entities of one type that a path refers to, and that fit `where`. */
export type Hop = Readonly<{ path: FieldPath; target: string; where: Criterion }>;

export type ValueCriterion = Readonly<{
  kind: 'value';
  path: FieldPath;
  operator: Exclude<Operator, 'IS NULL'>;
  operands: readonly Comparable[];
}>;

export type PropertyCriterion = Readonly<{
  kind: 'property';
  name: Property;
  operator: Operator;
  operands: readonly Key[];
}>;

/** A checked condition on one language of an entity. It can be turned into SQL, or be evaluated in JavaScript. */
export type Criterion =
  | Readonly<{ kind: 'all' | 'any'; members: readonly Criterion[] }>
  | Readonly<{ kind: 'not'; member: Criterion }>
  | PropertyCriterion
  | ValueCriterion
  | (Readonly<{ kind: 'reference' }> & Hop)
  | Readonly<{ kind: 'original' }>
  /** The entity has that language, and it fits `where`. */
  | Readonly<{ kind: 'translation'; langcode: string; where: Criterion }>
  /** Its bundle has the field, and it sorts under this key. */
  | Readonly<{ kind: 'tie'; path: FieldPath; descending: boolean; key: string }>
  | Readonly<{ kind: 'custom'; test(subject: Subject): MaybePromise<boolean> }>;

/** Of several values, the lowest counts when ascending, and the highest when descending. */
export type Sort = Readonly<{ hops: readonly Hop[]; by: Property | FieldPath; descending: boolean }>;

/** Ties go by id. */
export type Order = Readonly<{ sorts: readonly Sort[]; idDescending: boolean }>;

/** A place in an order: one key for each sort, and an id. */
export type Position = Readonly<{ keys: readonly Key[]; id: number }>;

export const BY_ID: Order = { sorts: [], idDescending: false };
export const ALWAYS: Criterion = { kind: 'all', members: [] };
export const NEVER: Criterion = { kind: 'any', members: [] };

export function all(...members: readonly Criterion[]): Criterion {
  const flat = members.flatMap(requirementsOf);
  if (flat.includes(NEVER)) return NEVER;
  return flat.length === 0 ? ALWAYS : flat.length === 1 ? flat[0]! : { kind: 'all', members: flat };
}

export function any(...members: readonly Criterion[]): Criterion {
  const flat = members.flatMap((member) => (member.kind === 'any' ? member.members : [member]));
  if (flat.includes(ALWAYS)) return ALWAYS;
  return flat.length === 0 ? NEVER : flat.length === 1 ? flat[0]! : { kind: 'any', members: flat };
}

export function not(member: Criterion): Criterion {
  return member === ALWAYS ? NEVER : member === NEVER ? ALWAYS : { kind: 'not', member };
}

export function propertyIn(name: Property, operands: readonly Key[]): Criterion {
  return operands.length === 0
    ? NEVER
    : { kind: 'property', name, operator: operands.length === 1 ? '=' : 'IN', operands };
}

/** The criteria that all have to hold for this one to. */
export function requirementsOf(criterion: Criterion): readonly Criterion[] {
  return criterion.kind === 'all' ? criterion.members : [criterion];
}

export function isNumeric(by: Sort['by']): boolean {
  return by === 'id' || by === 'revision';
}

export function comparePositions({ sorts, idDescending }: Order, a: Position, b: Position): number {
  for (const [at, { descending }] of sorts.entries()) {
    const order = compareKeys(a.keys[at]!, b.keys[at]!);
    if (order !== 0) return descending ? -order : order;
  }
  return idDescending ? b.id - a.id : a.id - b.id;
}
