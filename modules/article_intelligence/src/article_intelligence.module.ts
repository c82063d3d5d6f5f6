import { Mortise } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';
import { Node } from '@mortise/module-node';
import { ArticleCreatedEvent } from './ArticleCreatedEvent.ts';

export async function entityInsert(entity: Entity): Promise<void> {
  if (!(entity instanceof Node) || entity.bundle !== 'article') return;
  const dispatch = (): Promise<unknown> =>
    Mortise.service('event_dispatcher').dispatch(new ArticleCreatedEvent(entity));
  // This module's `concurrent: true` cannot speak for the modules that listen to its event.
  const shared = Mortise.service('module_handler').isConcurrent(ArticleCreatedEvent);
  await (shared ? dispatch() : Mortise.database().transaction(dispatch));
}
