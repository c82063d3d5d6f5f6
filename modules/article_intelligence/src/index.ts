import type { Priority } from './ArticleCreatedEvent.ts';

export { ArticleCreatedEvent } from './ArticleCreatedEvent.ts';

declare module '@mortise/core' {
  interface QueueMap {
    article_intelligence_queue: { nid: number; priority: Priority };
  }

  interface ConfigMap {
    'article_intelligence.settings': { endpoint: string };
  }
}
