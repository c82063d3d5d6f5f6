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
    /** Returns the menu links and tabs that the current visitor has access to. */
    'menu.links': MenuLinks;
    /** Shows status, warning and error messages to the visitor, on this page or after a redirect. */
    messenger: Messenger;
    /** Wraps markup in the `page` template, with its regions, tabs and messages, and returns the response. */
    page_renderer: PageRenderer;
    /** Renders a Liquid template by name. */
    renderer: Renderer;
  }
  interface ConfigMap {
    /** The site's name and slogan, the address that its mail is sent from, and the path of its front page. */
    'system.site': { name: string; slogan: string; mail: string; page: { front: string } };
  }
  interface HookMap {
    /**
     * Called for each HTML page before the `page` template is rendered. Add to its regions, or change its title or
     * content.
     */
    pageAlter(page: Page, request: Request): MaybePromise<void>;
  }
}
