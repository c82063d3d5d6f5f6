import type { CacheTagCollector, Database } from '@mortise/core';
import type { EntityTypes } from './definitions/EntityType.ts';
import type { EntityReference } from './definitions/FieldType.ts';
import type { Models } from './model/Models.ts';
import type { ReferenceState } from './sql/ReferenceTable.ts';
import { list } from './sql/statements.ts';

/** One place that refers to an entity. `field` has the property after a dot, if the reference is in one. */
export type EntityUse = Readonly<{
  entityTypeId: string;
  id: number;
  langcode: string;
  field: string;
  state: ReferenceState;
}>;

type UseFilter = Readonly<{
  /** The default is `live` and `draft`. `revision` finds what earlier revisions had and later ones dropped. */
  states?: readonly ReferenceState[];
  offset?: number;
  limit?: number;
}>;

const FROM = 'from entity_reference where target_id = ? and target_type = ?';
const CURRENT: readonly ReferenceState[] = ['live', 'draft'];

/** Answers "what refers to this entity?" through an index. It checks no access. */
export class EntityUsage {
  constructor(
    private readonly types: EntityTypes,
    private readonly models: Models,
    private readonly database: Database,
    private readonly collector: CacheTagCollector,
  ) {}

  /** 50, unless `limit` says otherwise. */
  async find(
    { entityTypeId, id }: EntityReference,
    { states = CURRENT, offset = 0, limit = 50 }: UseFilter = {},
  ): Promise<EntityUse[]> {
    if (states.length === 0) return [];
    const among = list(states);
    const text = `select entity_type as "entityTypeId", id, langcode, field, state ${FROM} and state in ${among.text}
      order by state, entity_type, id, langcode, field limit ? offset ?`;
    return this.#select(text, [id, entityTypeId, ...among.params, limit, offset]);
  }

  /** How many entities refer to it. */
  async count(
    { entityTypeId, id }: EntityReference,
    { states = CURRENT }: Pick<UseFilter, 'states'> = {},
  ): Promise<number> {
    if (states.length === 0) return 0;
    const among = list(states);
    const text = `select count(*) as total from (select distinct entity_type, id ${FROM} and state in ${among.text}) found`;
    return (await this.#select<{ total: number }>(text, [id, entityTypeId, ...among.params]))[0]!.total;
  }

  /** Whether a live entity, a draft or a kept revision refers to it. While references are being indexed, it says yes. */
  async isUsed({ entityTypeId, id }: EntityReference): Promise<boolean> {
    for (const type of this.types.getDefinitions().keys())
      if ((await this.models.get(type)).stored.backlog?.references) return true;
    return (await this.#select(`select 1 ${FROM} limit 1`, [id, entityTypeId])).length > 0;
  }

  /** @internal In any language, draft or kept revision. */
  async refersTo(source: EntityReference, { entityTypeId, id }: EntityReference): Promise<boolean> {
    const text = `select 1 ${FROM} and entity_type = ? and id = ? limit 1`;
    return (await this.database.query(text, [id, entityTypeId, source.entityTypeId, source.id])).rows.length > 0;
  }

  async #select<Row>(text: string, params: readonly unknown[]): Promise<Row[]> {
    for (const type of this.types.getDefinitions().keys())
      this.collector.addAll([`${type}_list`, `${type}_draft_list`]);
    return (await this.database.query<Row>(text, params)).rows;
  }
}
