/** The operators that a condition can use. */
export const OPERATORS = [
  '=',
  '<>',
  '>',
  '>=',
  '<',
  '<=',
  'IN',
  'NOT IN',
  'BETWEEN',
  'NOT BETWEEN',
  'STARTS_WITH',
  'CONTAINS',
  'ENDS_WITH',
  'IS NULL',
  'IS NOT NULL',
] as const;

/** One of the operators that a condition can use. */
export type Operator = (typeof OPERATORS)[number];

export type Condition = Readonly<{ path: string; value: unknown; operator: Operator }>;

/** Conditions that all have to hold, or of which one has to. */
export class ConditionGroup {
  /** @internal */
  readonly members: (Condition | ConditionGroup)[] = [];

  constructor(readonly conjunction: 'AND' | 'OR' = 'AND') {}

  /**
   * `path` is a field, or leads through references to one, as in `uid.name`. Of a field with several
   * values, one has to match. The default operator is `=`, or `IN` for a list, or `IS NULL` for null.
   */
  condition(path: string | ConditionGroup, value?: unknown, operator?: Operator | '!='): this {
    const implied = value === null ? 'IS NULL' : Array.isArray(value) ? 'IN' : '=';
    this.members.push(
      typeof path === 'string' ? { path, value, operator: operator === '!=' ? '<>' : (operator ?? implied) } : path,
    );
    return this;
  }

  exists(path: string): this {
    return this.condition(path, null, 'IS NOT NULL');
  }

  notExists(path: string): this {
    return this.condition(path, null, 'IS NULL');
  }

  /** A new group, which counts once it is passed to `condition`. */
  andConditionGroup(): ConditionGroup {
    return new ConditionGroup('AND');
  }

  orConditionGroup(): ConditionGroup {
    return new ConditionGroup('OR');
  }
}
