import {
  type Request,
  Response,
  Route,
  type RouteBuildEvent,
  type RouteParams,
  RoutingEvents,
  type SubscribedEvents,
} from '@mortise/core';
import type { EntityAccess } from '@mortise/module-entity';
import type { Serializer } from './Serializer.ts';

/** After all that might change who has access to a route. */
const PRIORITY = -450;

/** Gives each route that has an `_entity_view` a twin, which answers `?_format=` with the entity itself. */
export class EntityFormats {
  constructor(
    private readonly serializer: Serializer,
    private readonly access: EntityAccess,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [RoutingEvents.ALTER]: ['addRoutes', PRIORITY] };
  }

  addRoutes(event: RouteBuildEvent): void {
    const routes = event.getRouteCollection();
    for (const [name, route] of Object.entries(routes.all())) {
      const parameter = (route.getDefault('_entity_view') as string | undefined)?.split('.')[0];
      if (parameter === undefined) continue;
      const serializeEntity = (params: RouteParams, request: Request): Promise<Response> =>
        this.#respond(params[parameter], request.format);
      const twin = new Route(route.getPath(), {
        methods: ['GET'],
        defaults: { _controller: serializeEntity },
        requirements: { ...route.getRequirements(), _format: this.serializer.getFormats().join('|') },
        options: route.getOptions(),
      });
      twin.source = route.source;
      routes.add(`serialization.${name}`, twin);
    }
  }

  async #respond(entity: unknown, format: string): Promise<Response> {
    const body = await this.serializer.serialize(entity, format, { account: this.access.currentAccount() });
    return new Response(body, { headers: { 'content-type': `${this.serializer.getMimeType(format)}; charset=utf-8` } });
  }
}
