import type { LoggerChannel } from '@mortise/core';
import type { Priority } from './ArticleCreatedEvent.ts';

export { ArticleCreatedEvent } from './ArticleCreatedEvent.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** The log channel of the article_intelligence module. */
    'logger.channel.article_intelligence': LoggerChannel;
  }

  interface QueueMap {
    /** One item for each new article. The worker posts it to the configured endpoint and logs the answer. */
    article_intelligence_queue: { nid: number; priority: Priority };
  }

  interface ConfigMap {
    /** `endpoint` is the URL that new articles are posted to. While it is empty, no request is made. */
    'article_intelligence.settings': { endpoint: string };
  }
}
