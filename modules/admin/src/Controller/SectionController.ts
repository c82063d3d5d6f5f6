import type { Markup, Request, Route, RouteParams } from '@mortise/core';
import type { MenuLinks, Renderer } from '@mortise/module-system';

/** Pages that only list the menu links under them. */
export class SectionController {
  constructor(
    private readonly menus: MenuLinks,
    private readonly renderer: Renderer,
  ) {}

  async index(_: RouteParams, request: Request): Promise<Markup> {
    return this.renderer.render('link-list', { links: await this.menus.getMenu('admin', request) });
  }

  async section(_: RouteParams, request: Request): Promise<Markup> {
    return this.renderer.render('link-list', { links: await this.menus.getChildren(request.route.name, request) });
  }

  /** `_admin_section: LINK_ID` hides a section from whoever would find it empty. */
  async access(route: Route, _: RouteParams, request: Request): Promise<boolean> {
    return (await this.menus.getChildren(route.getRequirement('_admin_section')!, request)).length > 0;
  }
}
