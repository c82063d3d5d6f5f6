services:
  hello_world.salutation:
    class: ./src/HelloWorldSalutation.ts
    arguments: ['@config.factory', '@event_dispatcher']
  hello_world.redirect_subscriber:
    class: ./src/EventSubscriber/HelloWorldRedirectSubscriber.ts
    arguments: ['@current_user', '@current_route_match']
    tags: [{ name: event_subscriber }]
