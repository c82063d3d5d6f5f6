import type { LoggerChannel, QueueFactory, SubscribedEvents } from '@mortise/core';
import { ArticleCreatedEvent } from '../ArticleCreatedEvent.ts';

/** Sets the priority of each new article from its title, and queues the article. */
export class ArticleCreatedSubscriber {
  constructor(
    private readonly logger: LoggerChannel,
    private readonly queues: QueueFactory,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return new Map([[ArticleCreatedEvent, 'onArticleCreated']]);
  }

  async onArticleCreated(event: ArticleCreatedEvent): Promise<void> {
    const { id: nid, title } = event.node;
    if (/urgent|breaking/i.test(title)) event.priority = 'high';
    const { priority } = event;
    this.logger.info('Article @nid, "@title", has @priority priority.', { nid, title, priority });
    await this.queues.get('article_intelligence_queue').createItem({ nid, priority });
  }
}
