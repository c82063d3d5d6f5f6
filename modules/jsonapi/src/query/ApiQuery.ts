import type { Request } from '@mortise/core';
import type { Bundle, EntityQuery, Field } from '@mortise/module-entity';
import { badParameter, type JsonApiSettings } from '../protocol.ts';
import { isRelationship } from '../references.ts';
import { readVersion, type Version } from '../Resources.ts';
import type { ResourceTypes } from '../ResourceTypes.ts';
import { findFields, toQueryPath } from './fieldPaths.ts';
import { readFilters } from './filters.ts';
import { listOf, readParameters, textAt, type Tree, treeOf } from './parameters.ts';

/** Relationship names, each with those to follow from there. */
export type Includes = Map<string, Includes>;

const MAX_SORTS = 5;

/** A request's query, checked against the content types. Whatever is wrong with it is a 400. */
export class ApiQuery {
  readonly version: Version;
  readonly #parameters: Tree;

  constructor(
    request: Request,
    private readonly types: ResourceTypes,
    private readonly settings: JsonApiSettings,
  ) {
    this.#parameters = readParameters(request.query);
    this.version = readVersion(request);
  }

  /** Field names by resource type. */
  fieldsets(): Map<string, Set<string>> {
    return new Map(
      [...treeOf(this.#parameters.get('fields'), 'fields')].map(([type, names]) => [
        type,
        new Set(listOf(names, `fields[${type}]`)),
      ]),
    );
  }

  includes(start: readonly Bundle[]): Includes {
    const { max_includes: most, max_include_depth: deepest } = this.settings;
    const paths = listOf(this.#parameters.get('include'), 'include');
    if (paths.length > most) throw badParameter('include', `A request can have at most ${most} includes.`);
    const root: Includes = new Map();
    for (const steps of paths.map((path) => path.split('.'))) {
      if (steps.length > deepest)
        throw badParameter('include', `An include can be at most ${deepest} relationships deep.`);
      let [bundles, level] = [start, root];
      for (const name of steps) {
        const fields = findFields(bundles, name, 'include');
        if (!isRelationship(fields[0])) throw badParameter('include', `"${name}" is not a relationship.`);
        bundles = [...new Set(fields.flatMap((field) => this.types.targetsOf(field)))];
        level = level.set(name, level.get(name) ?? new Map()).get(name)!;
      }
    }
    return root;
  }

  has(family: 'filter' | 'sort' | 'page'): boolean {
    return Boolean(this.#parameters.get(family));
  }

  /** At a relationship's own address, paths start at its owner. Any other start would include what nothing links to. */
  includesThrough(owner: Bundle, { name }: Field): Includes {
    const includes = this.includes([owner]);
    if ([...includes.keys()].every((first) => first === name)) return includes;
    throw badParameter('include', `At this address, each include has to start with "${name}".`);
  }

  /** For an address that has no list to narrow, where a mistake must not pass unnoticed all the same. */
  checkListParameters(bundles: readonly Bundle[]): void {
    this.page();
    this.filterAndSort(undefined, bundles);
  }

  /** A limit above the maximum is lowered to it. */
  page(): { offset: number; limit: number; after: string | undefined; wantsTotal: boolean } {
    const page = treeOf(this.#parameters.get('page'), 'page', ['offset', 'limit', 'after', 'total']);
    const total = textAt(page, 'total', 'page') ?? 'false';
    if (!/^(?:true|false|1|0)$/.test(total)) throw badParameter('page[total]', 'page[total] is true or false.');
    const read = (key: string, least: number): number | undefined => {
      const text = textAt(page, key, 'page');
      if (text === undefined || (/^\d{1,15}$/.test(text) && Number(text) >= least))
        return text === undefined ? undefined : Number(text);
      throw badParameter(`page[${key}]`, `page[${key}] has to be a whole number, ${least} or more.`);
    };
    return {
      offset: read('offset', 0) ?? 0,
      limit: Math.min(read('limit', 1) ?? Infinity, this.settings.max_page_size),
      after: textAt(page, 'after', 'page'),
      wantsTotal: total === 'true' || total === '1',
    };
  }

  /** A filter on `langcode` chooses the language, which is otherwise the request's. Gives the one that it chose. */
  filterAndSort(query: EntityQuery | undefined, bundles: readonly Bundle[]): string | undefined {
    const toPath = (path: string, parameter: string): string => toQueryPath(path, bundles, this.types, parameter);
    const filters = this.#parameters.has('filter')
      ? readFilters(this.#parameters.get('filter'), this.settings.max_filters, toPath)
      : undefined;
    query?.language(filters?.langcode);
    if (filters) query?.condition(filters.conditions);
    const sorts = this.#sorts();
    if (sorts.length > MAX_SORTS) throw badParameter('sort', `A request can sort by at most ${MAX_SORTS} fields.`);
    for (const sort of sorts) {
      const path = toPath(sort.replace(/^-/, ''), 'sort');
      query?.sort(path, sort.startsWith('-') ? 'DESC' : 'ASC');
    }
    return filters?.langcode;
  }

  /** Also reads `sort[ID][path]` with `sort[ID][direction]`. `sort[ID][langcode]` is ignored: a list is sorted in the language that it is shown in. */
  #sorts(): string[] {
    const given = this.#parameters.get('sort');
    if (!(given instanceof Map)) return listOf(given, 'sort');
    return [...given].flatMap(([id, written]) => {
      if (typeof written === 'string') return listOf(written, 'sort');
      const sort = treeOf(written, `sort[${id}]`, ['path', 'direction', 'langcode']);
      const direction = textAt(sort, 'direction', 'sort')?.toUpperCase() ?? 'ASC';
      if (direction !== 'ASC' && direction !== 'DESC') throw badParameter('sort', 'A direction is ASC or DESC.');
      return `${direction === 'DESC' ? '-' : ''}${textAt(sort, 'path', 'sort') ?? ''}`;
    });
  }
}
