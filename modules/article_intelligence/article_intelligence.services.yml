services:
  logger.channel.article_intelligence:
    parent: logger.channel_base
    arguments: [article_intelligence]
  article_intelligence.subscriber:
    class: ./src/EventSubscriber/ArticleCreatedSubscriber.ts
    arguments: ['@logger.channel.article_intelligence', '@queue']
    tags: [{ name: event_subscriber }]
