import { Mortise } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';
import { Node } from '@mortise/module-node';
import { ArticleCreatedEvent } from './ArticleCreatedEvent.ts';

export async function entityInsert(entity: Entity): Promise<void> {
  if (entity instanceof Node && entity.bundle === 'article')
    await Mortise.service('event_dispatcher').dispatch(new ArticleCreatedEvent(entity));
}
