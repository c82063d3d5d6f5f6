import { Mortise } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';
import { Node } from '@mortise/module-node';
import { ArticleCreatedEvent } from './ArticleCreatedEvent.ts';

export async function entityInsert(entity: Entity): Promise<void> {
  if (!(entity instanceof Node) || entity.bundle !== 'article') return;
  const [dispatcher, modules] = [Mortise.service('event_dispatcher'), Mortise.service('module_handler')];
  const dispatch = (): Promise<unknown> => dispatcher.dispatch(new ArticleCreatedEvent(entity));
  // This module's `concurrent: true` cannot speak for the modules that listen to its event.
  const allConcurrent = dispatcher
    .describeListeners(ArticleCreatedEvent)
    .every(({ source }) => modules.getModule(source?.module ?? '')?.concurrent);
  await (allConcurrent ? dispatch() : Mortise.database().transaction(dispatch));
}
