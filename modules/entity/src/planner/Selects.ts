import type { Database } from '@mortise/core';
import { type Criterion, isNumeric, type Key, type Order, type Position, type Sort } from '../criteria/Criterion.ts';
import { ROW_COLUMNS, type SqlRow, toEntityRow } from '../sql/SqlBackend.ts';
import { fragment, join, NOTHING, raw, type Sql } from '../sql/statements.ts';
import type { Budget } from './Budget.ts';
import type { Hit, Search } from './Search.ts';
import type { Source } from './Sources.ts';
import { opaque, type SqlCriteria } from './SqlCriteria.ts';

type Row = SqlRow & Readonly<Record<`k${number}`, Key> & { translated?: number }>;

/** The rows of a source with their entities: `e` is the alias of those, and `id` the column to order them by. */
type From = Readonly<{ sql: Sql; e: string; id: Sql }>;

const ENTITY_COLUMNS =
  'entity_type, id, langcode, is_default_language, translated, uuid, bundle, revision, published, data';

/** Writes and runs the statements of a query on one type. Each reads a source first, and then looks its entities up. */
export class Selects {
  constructor(
    private readonly database: Database,
    private readonly criteria: SqlCriteria,
    private readonly typeId: string,
    private readonly budget: Budget,
  ) {}

  async count(source: Source, where: Criterion): Promise<number> {
    const { sql, e } = this.#from(source);
    const statement = fragment`select count(*) as total from ${sql} and ${this.#filter(e, where)}`;
    return (await this.budget.select<{ total: number }>(statement))[0]!.total;
  }

  /** Reads all of the source and sorts what fits. Without sorts, one that is in id order is only read as far as needed. */
  sorted(source: Source, search: Search): Promise<Hit[]> {
    const { order, after } = search;
    const from = this.#from(source);
    const keys = order.sorts.map((sort, at) => setApart(this.criteria.key(this.typeId, from.e, sort), sort, at));
    const terms = order.sorts.map(({ descending }, at) => `k${at}${direction(descending)}`);
    // Sorting would carry along the data of every row that fits.
    const wantsRows = search.wantsRows && keys.length === 0 && (source.isInIdOrder || source.isSmall === true);
    const orderBy = [...terms, from.id.text + direction(order.idDescending)].join(', ');
    return this.#run(from, keys, after && isAfter(order, after, [...keys, from.id]), orderBy, { ...search, wantsRows });
  }

  /**
   * Reads a source in the order of its keys, which are those of the first sort, and stops when it has enough. The
   * later sorts are not applied. With `skipsTies`, it starts after all that tie with `after`.
   */
  inIndexOrder(source: Source, search: Search, skipsTies: boolean): Promise<Hit[]> {
    const { order, after } = search;
    const [{ descending }, ...later] = order.sorts as [Sort, ...Sort[]];
    const from = this.#from({ ...source, isInIdOrder: true });
    const keys = [raw('s.sort_key'), ...later.map((sort) => this.criteria.key(this.typeId, from.e, sort))];
    const start = after && this.#startInIndex(after, raw(descending ? '<' : '>'), skipsTies);
    return this.#run(from, keys, start, `s.sort_key${direction(descending)}, s.id${direction(descending)}`, search);
  }

  #startInIndex({ keys: [key], id }: Position, beyond: Sql, skipsTies: boolean): Sql {
    if (skipsTies) return fragment`s.sort_key ${beyond} ${key}`;
    // Each database finds the place in the index from only one of these forms.
    return this.database.system === 'mysql'
      ? fragment`(s.sort_key ${beyond} ${key} or (s.sort_key = ${key} and s.id ${beyond} ${id}))`
      : fragment`(s.sort_key, s.id) ${beyond} (${key}, ${id})`;
  }

  async #run(
    { sql, e }: From,
    keys: readonly Sql[],
    start: Sql | undefined,
    orderBy: string,
    search: Search,
  ): Promise<Hit[]> {
    const { where, offset, limit } = search;
    const wantsRows = search.wantsRows && offset <= 200;
    const own = raw((wantsRows ? `${ROW_COLUMNS}, e.translated` : 'e.id, e.langcode').replaceAll('e.', `${e}.`));
    const columns = join([own, ...keys.map((key, at) => fragment`${key} as k${raw(at)}`)], ', ');
    // SQLite plans a statement again each time that its limit is bound. The query has checked that it is a whole number.
    const rows = await this.budget.select<Row>(fragment`select ${columns} from ${sql}
      and ${this.#filter(e, where)} ${start ? fragment`and ${start}` : NOTHING}
      order by ${raw(orderBy)} limit ${raw(Math.min(limit, Number.MAX_SAFE_INTEGER))} ${offset > 0 ? fragment`offset ${offset}` : NOTHING}`);
    return rows.map((row) => ({
      id: row.id,
      langcode: row.langcode,
      keys: keys.map((_, at) => row[`k${at}`]!),
      rows: row.translated === 0 ? [toEntityRow(row)] : undefined,
    }));
  }

  #filter(e: string, where: Criterion): Sql {
    return opaque(this.criteria.test(this.typeId, e, where));
  }

  /** It ends in a `where` clause. */
  #from({ table, where, isInIdOrder, isEntity, isSmall }: Source): From {
    const { system } = this.database;
    const [id, inTime] = [raw('s.id'), raw(this.database.timeCheckSql('s.id'))];
    if (isEntity && (isInIdOrder || isSmall))
      return { sql: fragment`${table} where ${inTime} and ${where}`, e: 's', id };
    // An offset keeps PostgreSQL from merging a subquery into the outer one.
    const fence = raw(system === 'postgres' ? ' offset 0' : '');
    const [rows, narrowed] = isInIdOrder
      ? [table, fragment`${inTime} and ${where}`]
      : [fragment`(select distinct s.id, s.langcode from ${table} where ${inTime} and ${where}${fence}) s`, inTime];
    const same = fragment`e.entity_type = ${this.typeId} and e.id = s.id and e.langcode = s.langcode`;
    const joined =
      system === 'postgres'
        ? fragment`cross join lateral (select ${raw(ENTITY_COLUMNS)} from entity e where ${same}${fence}) e`
        : fragment`${raw(system === 'mysql' ? 'straight_join entity e force index (primary)' : 'cross join entity e')} on ${same}`;
    return { sql: fragment`${rows} ${joined} where ${narrowed}`, e: 'e', id };
  }
}

/** MariaDB takes subqueries that differ only in their parameters for the same, and sorts by the first alone. */
function setApart(key: Sql, { by }: Sort, place: number): Sql {
  return place === 0 ? key : fragment`coalesce(${key}, ${raw(isNumeric(by) ? place : `'${place}'`)})`;
}

function direction(descending: boolean): string {
  return descending ? ' desc' : '';
}

/** `columns` has one for each sort, and the id. */
function isAfter({ sorts, idDescending }: Order, { keys, id }: Position, columns: readonly Sql[]): Sql {
  return sorts.reduceRight(
    (rest, { descending }, at) =>
      fragment`(${columns[at]} ${raw(descending ? '<' : '>')} ${keys[at]} or (${columns[at]} = ${keys[at]} and ${rest}))`,
    fragment`${columns.at(-1)} ${raw(idDescending ? '<' : '>')} ${id}`,
  );
}
