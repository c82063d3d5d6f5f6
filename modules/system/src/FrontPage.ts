import {
  type ConfigFactory,
  type InboundPathProcessor,
  type Markup,
  Mortise,
  Route,
  type RouteBuildEvent,
  RoutingEvents,
  type SubscribedEvents,
} from '@mortise/core';

/**
 * Decides what `/` shows: the path in the site's settings, or else a module's own route at `/`, or
 * else the route with the option `front_page`, or else a welcome.
 */
export class FrontPage implements InboundPathProcessor {
  constructor(private readonly config: ConfigFactory) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [RoutingEvents.ALTER]: ['addRoute', -500] };
  }

  processInbound(path: string): string {
    return path === '/' ? this.config.get('system.site').get<string | undefined>('page.front') || path : path;
  }

  addRoute(event: RouteBuildEvent): void {
    const routes = event.getRouteCollection();
    const all = Object.values(routes.all());
    if (all.some((route) => route.getPath() === '/')) return;
    const model = all.findLast((route) => route.getOption('front_page') === true);
    const front = new Route('/', {
      defaults: model?.getDefaults() ?? { _controller: welcome, _title: 'Welcome' },
      requirements: model?.getRequirements() ?? { _access: 'TRUE' },
      options: model?.getOptions() ?? { cache: true },
      methods: model?.getMethods() ?? ['GET'],
    });
    front.source = model?.source;
    routes.add('system.front', front);
  }
}

function welcome(): Markup {
  return Mortise.service('renderer').render('welcome');
}
