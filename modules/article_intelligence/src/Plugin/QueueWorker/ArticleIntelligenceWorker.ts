import {
  type ConfigFactory,
  type HttpClient,
  type Job,
  type LoggerChannel,
  type QueueMap,
  QueueWorkerBase,
} from '@mortise/core';

type Item = QueueMap['article_intelligence_queue'];

const TIMEOUT_SECONDS = 5;

/** Posts a queued article to the configured endpoint, and logs the answer. */
export class ArticleIntelligenceWorker extends QueueWorkerBase<Item> {
  static definition = { id: 'article_intelligence_queue', title: 'Article intelligence', cron: { time: 60 } };
  static inject = ['config.factory', 'http_client', 'logger.channel.article_intelligence'];

  constructor(
    private readonly config: ConfigFactory,
    private readonly http: HttpClient,
    private readonly logger: LoggerChannel,
  ) {
    super();
  }

  async processItem({ nid, priority }: Item, { signal }: Job): Promise<void> {
    const endpoint = this.config.get('article_intelligence.settings').get('endpoint');
    try {
      const response = endpoint
        ? await this.http.post(endpoint, { json: { nid, priority }, timeout: TIMEOUT_SECONDS, signal })
        : undefined;
      const result = response ? (await response.text()).slice(0, 500) : 'no endpoint is set, so none was called';
      this.logger.info('Article @nid has been processed: @result', { nid, result });
    } catch (error) {
      this.logger.error('Article @nid could not be processed: @error', { nid, error });
      // Throwing puts the item back, to be tried again later.
      throw error;
    }
    if (priority === 'high') this.logger.warning('Article @nid has high priority, and needs attention.', { nid });
  }
}
