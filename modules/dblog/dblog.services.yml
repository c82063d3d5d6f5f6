services:
  logger.dblog:
    class: ./src/DbLog.ts
    arguments: ['@database', '@config.factory']
    tags: [{ name: logger }, { name: needs_destruction }]
