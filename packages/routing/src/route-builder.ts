import { Event, type EventDispatcher, type MaybePromise, type SubscribedEvents } from '@mortise/dispatcher';
import { RouteCollection } from './route-collection.ts';

/** The names of the events dispatched while routes are built, in order. */
export const RoutingEvents = {
  /** Add routes here, so that every ALTER listener sees them. */
  DYNAMIC: 'routing.route_dynamic',
  /** Change or remove routes here. */
  ALTER: 'routing.route_alter',
  /** The collection is final. */
  FINISHED: 'routing.route_finished',
} as const;

declare module '@mortise/dispatcher' {
  interface EventMap {
    /**
     * Dispatched each time routes are built, after routing files and `route_callbacks` are read. Add routes here, so
     * that every `routing.route_alter` listener sees them.
     */
    'routing.route_dynamic': RouteBuildEvent;
    /** Dispatched each time routes are built, after all have been added. Change or remove routes here. */
    'routing.route_alter': RouteBuildEvent;
    /**
     * Dispatched each time routes are built, after they have been altered and checked. Use it to read the final routes.
     */
    'routing.route_finished': RouteBuildEvent;
  }
}

/** The event of all three `RoutingEvents`. Listeners read or change its route collection. */
export class RouteBuildEvent extends Event {
  readonly #routes: RouteCollection;

  constructor(routes: RouteCollection) {
    super();
    this.#routes = routes;
  }

  getRouteCollection(): RouteCollection {
    return this.#routes;
  }
}

/** Base class for an event subscriber that changes or removes routes. Implement `alterRoutes`. */
export abstract class RouteSubscriberBase {
  static getSubscribedEvents(): SubscribedEvents {
    return { [RoutingEvents.ALTER]: 'onAlterRoutes' };
  }

  onAlterRoutes(event: RouteBuildEvent): MaybePromise<void> {
    return this.alterRoutes(event.getRouteCollection());
  }

  protected abstract alterRoutes(collection: RouteCollection): MaybePromise<void>;
}

/** Gathers routes, then lets listeners add to them and alter them. */
export class RouteBuilder {
  readonly #dispatcher: EventDispatcher;
  readonly #declare: (routes: RouteCollection) => MaybePromise<unknown>;

  constructor(dispatcher: EventDispatcher, declare: (routes: RouteCollection) => MaybePromise<unknown>) {
    this.#dispatcher = dispatcher;
    this.#declare = declare;
  }

  /** Starts from nothing each time. `finish` may reject the result before FINISHED is dispatched. */
  async build(finish?: (routes: RouteCollection) => MaybePromise<unknown>): Promise<RouteCollection> {
    const routes = new RouteCollection();
    await this.#declare(routes);
    await this.#dispatcher.dispatch(new RouteBuildEvent(routes), RoutingEvents.DYNAMIC);
    await this.#dispatcher.dispatch(new RouteBuildEvent(routes), RoutingEvents.ALTER);
    routes.attributeChangesTo(undefined);
    await finish?.(routes);
    await this.#dispatcher.dispatch(new RouteBuildEvent(routes), RoutingEvents.FINISHED);
    return routes;
  }
}
