import { Event } from '@mortise/core';
import type { Node } from '@mortise/module-node';

export type Priority = 'normal' | 'high';

/** Dispatched inside the transaction that saves a new article. A listener may set `priority`. */
export class ArticleCreatedEvent extends Event {
  priority: Priority = 'normal';

  constructor(readonly node: Node) {
    super();
  }
}
