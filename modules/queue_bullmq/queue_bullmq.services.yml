parameters:
  # The names of the queues to move. Set it in the site's services.yml.
  queue_bullmq.queues: []
  queue_bullmq.url: '%env(default:queue_bullmq.default_url:REDIS_URL)%'
  queue_bullmq.default_url: redis://127.0.0.1:6379
  # Begins every key. Sites that share a Redis each need their own.
  queue_bullmq.prefix: mortise

services:
  queue_bullmq.backend:
    class: ./src/BullmqBackend.ts
    arguments: ['@database', '@queue.database', '%queue_bullmq.url%', '%queue_bullmq.prefix%']
    tags: [{ name: needs_destruction }]
  queue_bullmq.hand_back:
    class: ./src/HandBackSubscriber.ts
    arguments: ['@database', '@queue.database', '%queue_bullmq.queues%']
    tags: [{ name: event_subscriber }]
