import type { Markup, Request } from '@mortise/core';
import type { MenuLinks, Renderer } from '@mortise/module-system';
import type { Block, Contexts } from '../../Block.ts';

/** Shows the links of a menu. */
export class MenuBlock implements Block {
  static definition = { id: 'menu', label: 'Menu' };
  static inject = ['menu.links', 'renderer'];

  constructor(
    private readonly menus: MenuLinks,
    private readonly renderer: Renderer,
    private readonly settings: { menu?: string },
  ) {}

  async build(_: Contexts, request: Request): Promise<Markup | undefined> {
    const links = await this.menus.getMenu(this.settings.menu ?? 'main', request);
    return links.length > 0 ? this.renderer.render('menu', { links }) : undefined;
  }
}
