import type { Criterion, Order, Position } from '../criteria/Criterion.ts';
import type { EntityRow } from '../definitions/EntityBackend.ts';

/** One stretch of an ordered result. `where` fits at most one language of each entity. */
export type Search = Readonly<{
  entityTypeId: string;
  where: Criterion;
  order: Order;
  after?: Position | undefined;
  offset: number;
  /** May be Infinity. */
  limit: number;
  /** The entities are going to be loaded. */
  wantsRows: boolean;
}>;

/** `rows` has every language of the entity, where those came at no extra cost. */
export type Hit = Position & Readonly<{ langcode: string; rows?: readonly EntityRow[] | undefined }>;
