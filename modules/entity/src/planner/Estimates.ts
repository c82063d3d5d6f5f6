import { fragment, raw, type Sql } from '../sql/statements.ts';
import type { Budget } from './Budget.ts';
import type { Source } from './Sources.ts';

const KEPT_MS = 5000;
const MAX_KEPT = 2000;
const MAX_KEY_LENGTH = 4000;

/** Counts rows, up to a bound, to choose between plans. An old count gives a slower query and never a wrong one. */
export class Estimates {
  readonly #known = new Map<string, Readonly<{ size: number; until: number }>>();

  /** At least as many as there are. */
  countEntities(budget: Budget, entityTypeId: string): Promise<number> {
    return this.#ask(budget, fragment`select last_id as size from entity_sequence where entity_type = ${entityTypeId}`);
  }

  /** No more than `bound`, which has to be a power of two so that statements are few. */
  countRows(budget: Budget, { table, where }: Source, bound: number): Promise<number> {
    return this.#ask(
      budget,
      fragment`select count(*) as size from (select 1 as one from ${table} where ${where} limit ${raw(bound)}) found`,
    );
  }

  async #ask(budget: Budget, statement: Sql): Promise<number> {
    const [key, now] = [statement.text + JSON.stringify(statement.params), performance.now()];
    const known = this.#known.get(key);
    if (known && known.until > now) return known.size;
    const size = (await budget.select<{ size: number }>(statement))[0]?.size ?? 0;
    if (this.#known.size >= MAX_KEPT) this.#known.clear();
    if (key.length <= MAX_KEY_LENGTH) this.#known.set(key, { size, until: now + KEPT_MS });
    return size;
  }
}
