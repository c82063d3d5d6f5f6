services:
  mailer:
    class: ./src/Mailer.ts
    arguments: ['@queue', '@config.factory', '@module_handler', '@database']
  mail.transport:
    class: ./src/ConfiguredTransport.ts
    arguments: ['@config.factory', '%site.path%']
