import {
  checkShape,
  type ModuleHandler,
  MortiseError,
  type Request,
  type Route,
  type RouteParams,
  type RouteProvider,
  type Shape,
  SiteEvents,
  type SubscribedEvents,
  t,
  toProblems,
  Url,
  type UrlGenerator,
  type UrlParams,
} from '@mortise/core';

/** A menu link or tab, translated and ready to render. `active` is true if it leads to the current page. */
export type MenuLink = Readonly<{ id: string; title: string; description: string; url: string; active: boolean }>;

type Declared = Readonly<{
  id: string;
  title: string;
  description?: string;
  route_name?: string;
  route_parameters?: Readonly<Record<string, string | number>>;
  url?: string;
  menu_name?: string;
  parent?: string;
  base_route?: string;
  weight?: number;
}>;

const common = {
  title: { type: 'string', description: 'The text of the link.' },
  route_name: { type: 'string', description: 'Where it leads. Whoever has no access there does not see it.' },
  weight: { type: 'number', description: 'Lighter links come first.' },
} as const;

const linksShape = (required: string[], properties: Record<string, Shape>): Shape => ({
  type: ['object', 'null'],
  additionalProperties: {
    type: 'object',
    required,
    additionalProperties: false,
    properties: { ...common, ...properties },
  },
});

export const LINK_SHAPES = {
  'links.menu': linksShape(['title'], {
    description: { type: 'string' },
    route_parameters: { type: 'object' },
    url: { type: 'string', description: 'In place of a route: internal:/path, or another site.' },
    menu_name: { type: 'string', description: 'main, account or admin. The default is main.' },
    parent: { type: 'string', description: 'The id of the link that it goes under.' },
    options: { description: "Accepted for Drupal's sake, and not used." },
  }),
  'links.task': linksShape(['title', 'route_name', 'base_route'], {
    base_route: { type: 'string', description: 'Tabs with the same one are shown together.' },
  }),
};

/** Provides the menu links declared in `NAME.links.menu.yml` and the tabs declared in `NAME.links.task.yml`. */
export class MenuLinks {
  #links: readonly Declared[] = [];
  #tabs: readonly Declared[] = [];

  constructor(
    private readonly modules: ModuleHandler,
    private readonly routes: RouteProvider,
    private readonly urls: UrlGenerator,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: 'load' };
  }

  /** @internal */
  load(): void {
    // `mortise check` reports a link that is left out here.
    this.#links = this.#read('links.menu').filter(({ route_name: name = '', route_parameters: params = {} }) => {
      const route = this.routes.getRouteByName(name);
      return !route || findUnfilled(route, Object.keys(params)) === undefined;
    });
    this.#tabs = this.#read('links.task');
  }

  /** Returns the top-level links of a menu that the visitor has access to. */
  getMenu(name: string, request: Request): Promise<MenuLink[]> {
    return this.#visible(
      this.#links.filter(({ menu_name: menu = 'main', parent }) => menu === name && parent === undefined),
      request,
    );
  }

  getChildren(id: string, request: Request): Promise<MenuLink[]> {
    return this.#visible(
      this.#links.filter(({ parent }) => parent === id),
      request,
    );
  }

  /** The tabs beside the request's route. None if the visitor would see only one. */
  async getTabs(request: Request): Promise<MenuLink[]> {
    const { name, params: upcast, rawParams } = request.route;
    const base = this.#tabs.find((tab) => tab.route_name === name)?.base_route;
    if (base === undefined) return [];
    const visible: MenuLink[] = [];
    for (const tab of this.#tabs) {
      const route = tab.base_route === base ? this.routes.getRouteByName(tab.route_name!) : undefined;
      if (!route) continue;
      const pick = (from: RouteParams): RouteParams =>
        Object.fromEntries(route.getPlaceholders().map((key) => [key, from[key]]));
      // What this route has loaded is not loaded again for each tab.
      if (await this.routes.checkAccess(tab.route_name!, pick(upcast), request))
        visible.push(this.#toLink(tab, pick(rawParams) as UrlParams, request));
    }
    return visible.length > 1 ? visible : [];
  }

  async #visible(links: readonly Declared[], request: Request): Promise<MenuLink[]> {
    const visible: MenuLink[] = [];
    for (const link of links) {
      const { route_name: route, route_parameters: params = {} } = link;
      if (route === undefined || route === '<front>' || (await this.routes.checkAccess(route, params, request)))
        visible.push(this.#toLink(link, params, request));
    }
    return visible;
  }

  #toLink({ id, title, description, route_name: route, url }: Declared, params: UrlParams, request: Request): MenuLink {
    const href = (route === undefined ? Url.fromUri(url!) : Url.fromRoute(route, params)).toString(this.urls);
    const active = href === request.basePath + request.path || route === request.route.name;
    return { id, title: t(title), description: description ? t(description) : '', url: href, active };
  }

  #read(kind: keyof typeof LINK_SHAPES): Declared[] {
    const files = this.modules.findYaml(kind);
    MortiseError.throwIfAny(files.flatMap((file) => checkShape(file, LINK_SHAPES[kind], 'The links file')));
    const links = files
      .flatMap((file) => file.entries())
      .map(([id, node]): [string, Declared] => {
        const link = { id, ...(node.toJS() as Omit<Declared, 'id'>) };
        try {
          if (link.route_name === undefined) Url.fromUri(link.url ?? '');
        } catch (error) {
          throw new MortiseError(
            toProblems(error, { message: `Link "${id}" needs a route_name or a url`, source: node.keySource }),
          );
        }
        return [id, link];
      });
    return [...new Map(links).values()].toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0));
  }
}

/** A placeholder without which no URL can be made for the route. */
export function findUnfilled(route: Route, given: readonly string[]): string | undefined {
  return route.getPlaceholders().find((name) => !given.includes(name) && !route.hasDefault(name));
}
