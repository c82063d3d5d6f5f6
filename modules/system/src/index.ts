import type { MenuLinks } from './MenuLinks.ts';
import type { Messenger } from './Messenger.ts';
import type { Page, PageRenderer } from './PageRenderer.ts';
import type { Renderer } from './Renderer.ts';
import type { MaybePromise, Request } from '@mortise/core';

export { link, time } from './markup.ts';
export { type MenuLink, MenuLinks } from './MenuLinks.ts';
export { type Message, Messenger } from './Messenger.ts';
export { type Page, PageRenderer } from './PageRenderer.ts';
export { Filters } from './Filters.ts';
export { Pager } from './Pager.ts';
export { Renderer } from './Renderer.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    'menu.links': MenuLinks;
    messenger: Messenger;
    page_renderer: PageRenderer;
    renderer: Renderer;
  }
  interface ConfigMap {
    'system.site': { name: string; slogan: string; mail: string; page: { front: string } };
  }
  interface HookMap {
    /** A page is about to be rendered. The place to fill its regions. */
    pageAlter(page: Page, request: Request): MaybePromise<void>;
  }
}
