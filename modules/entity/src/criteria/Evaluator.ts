import type { MaybePromise } from '@mortise/core';
import type { Operator } from '../definitions/ConditionGroup.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { type Criterion, type Hop, isNumeric, type Key, type Sort, type Subject } from './Criterion.ts';
import { FieldPath } from './FieldPath.ts';
import { type Comparable, compareKeys, compareValues, EMPTY_KEY } from './keys.ts';

/** Gives every language of one entity. */
type Load = (entityTypeId: string, id: number) => Promise<readonly Subject[]>;

const MAX_REMEMBERED = 2000;
const LONG_LIST = 20;

/** Decides criteria in JavaScript, with the same outcome as their SQL. One instance serves one query or check. */
export class Evaluator {
  readonly #targets = new Map<string, Promise<readonly Subject[]>>();
  readonly #lists = new Map<Criterion, ReadonlySet<string>>();

  constructor(
    private readonly fields: EntityFieldManager,
    private readonly load: Load,
  ) {}

  holds(criterion: Criterion, subject: Subject): MaybePromise<boolean> {
    switch (criterion.kind) {
      case 'all':
        return negate(some(criterion.members, (member) => negate(this.holds(member, subject))));
      case 'any':
        return some(criterion.members, (member) => this.holds(member, subject));
      case 'not':
        return negate(this.holds(criterion.member, subject));
      case 'property': {
        const value = subject.row[criterion.name];
        return fits(value, criterion.operator, criterion.operands, compareKeys, String);
      }
      case 'value': {
        const { operator, operands } = criterion;
        const values = this.#pathIn(subject, criterion.path)?.valuesIn(subject.values) ?? [];
        if (operator !== 'IN' || operands.length < LONG_LIST)
          return values.some((value) => fits(value, operator, operands, compareValues, exactOf));
        if (!this.#lists.has(criterion)) this.#lists.set(criterion, new Set(operands.map(exactOf)));
        return values.some(({ exact }) => this.#lists.get(criterion)!.has(exact));
      }
      case 'reference':
        return this.#follow(criterion, subject).then((targets) => targets.length > 0);
      case 'original':
        return subject.row.isOriginal;
      case 'translation': {
        const translation = subject.languages.find(({ row }) => row.langcode === criterion.langcode);
        return translation !== undefined && this.holds(criterion.where, translation);
      }
      case 'tie':
        return (
          this.#pathIn(subject, criterion.path) !== undefined &&
          this.#ownKey(subject, criterion.path, criterion.descending) === criterion.key
        );
      default:
        return criterion.test(subject);
    }
  }

  async keyOf({ hops, by, descending }: Sort, subject: Subject): Promise<Key> {
    if (hops.length === 0) return this.#ownKey(subject, by, descending);
    let reached = [subject];
    for (const hop of hops) reached = (await Promise.all(reached.map((each) => this.#follow(hop, each)))).flat();
    const keys = reached.map((each) => this.#ownKey(each, by, descending)).filter((key) => key !== EMPTY_KEY);
    return keys.toSorted(compareKeys).at(descending ? -1 : 0) ?? (isNumeric(by) ? 0 : EMPTY_KEY);
  }

  #ownKey(subject: Subject, by: Sort['by'], descending: boolean): Key {
    if (typeof by === 'string') return subject.row[by];
    return (
      this.#pathIn(subject, by)
        ?.valuesIn(subject.values)
        .at(descending ? -1 : 0)?.key ?? EMPTY_KEY
    );
  }

  async #follow({ path, target, where }: Hop, subject: Subject): Promise<Subject[]> {
    const found: Subject[] = [];
    for (const { entityTypeId, id } of this.#pathIn(subject, path)?.referencesIn(subject.values) ?? []) {
      if (entityTypeId !== target) continue;
      for (const language of await this.#loadOnce(target, id))
        if (await this.holds(where, language)) found.push(language);
    }
    return found;
  }

  #loadOnce(entityTypeId: string, id: number): Promise<readonly Subject[]> {
    const key = `${entityTypeId}:${id}`;
    if (this.#targets.size >= MAX_REMEMBERED) this.#targets.clear();
    if (!this.#targets.has(key)) this.#targets.set(key, this.load(entityTypeId, id));
    return this.#targets.get(key)!;
  }

  /** The path as the subject's own bundle has it. The values of a field that it lacks count for nothing. */
  #pathIn({ entityTypeId, row }: Subject, { field, name }: FieldPath): FieldPath | undefined {
    const own = this.fields.getFieldsOf(entityTypeId, row.bundle).get(field.name);
    return own && FieldPath.allOf(this.fields, own).get(name);
  }
}

function exactOf({ exact }: Comparable): string {
  return exact;
}

function fits<Value>(
  value: Value,
  operator: Operator,
  operands: readonly Value[],
  compare: (a: Value, b: Value) => number,
  toText: (value: Value) => string,
): boolean {
  const [first, second] = operands as [Value, Value];
  switch (operator) {
    case 'IS NOT NULL':
    case 'IS NULL':
      return operator === 'IS NOT NULL';
    case 'IN':
    case 'NOT IN':
      return operands.some((operand) => compare(value, operand) === 0) === (operator === 'IN');
    case 'BETWEEN':
    case 'NOT BETWEEN':
      return (compare(value, first) >= 0 && compare(value, second) <= 0) === (operator === 'BETWEEN');
    case 'STARTS_WITH':
      return toText(value).startsWith(toText(first));
    case 'CONTAINS':
      return toText(value).includes(toText(first));
    case 'ENDS_WITH':
      return toText(value).endsWith(toText(first));
    default:
      return operator.includes(['<', '=', '>'][Math.sign(compare(value, first)) + 1]!);
  }
}

/** Waits only if a test does, as a scan asks this of every row. */
function some<Item>(
  items: readonly Item[],
  test: (item: Item) => MaybePromise<boolean>,
  from = 0,
): MaybePromise<boolean> {
  for (let at = from; at < items.length; at++) {
    const outcome = test(items[at]!);
    if (typeof outcome !== 'boolean')
      return Promise.resolve(outcome).then((found) => found || some(items, test, at + 1));
    if (outcome) return true;
  }
  return false;
}

function negate(outcome: MaybePromise<boolean>): MaybePromise<boolean> {
  return typeof outcome === 'boolean' ? !outcome : Promise.resolve(outcome).then((found) => !found);
}
