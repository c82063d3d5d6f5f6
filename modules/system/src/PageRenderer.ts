import {
  type ConfigFactory,
  HtmlResponse,
  type LanguageManager,
  type MainContentRenderer,
  type Markup,
  type ModuleHandler,
  type Request,
  type Response,
  type TitleResolver,
  type UrlGenerator,
} from '@mortise/core';
import type { Assets } from './Assets.ts';
import type { MenuLinks } from './MenuLinks.ts';
import type { Messenger } from './Messenger.ts';
import type { Renderer } from './Renderer.ts';

/** An HTML page before it is rendered, as the `pageAlter` hook receives it. */
export interface Page {
  title: string | undefined;
  content: Markup;
  /** The default theme shows toolbar, header, sidebar and footer. */
  readonly regions: Record<string, Markup[]>;
}

/** Wraps a controller's markup in the `page` template. */
export class PageRenderer implements MainContentRenderer {
  constructor(
    private readonly renderer: Renderer,
    private readonly titles: TitleResolver,
    private readonly messenger: Messenger,
    private readonly menus: MenuLinks,
    private readonly assets: Assets,
    private readonly config: ConfigFactory,
    private readonly languages: LanguageManager,
    private readonly modules: ModuleHandler,
    private readonly urls: UrlGenerator,
  ) {}

  async renderResponse(content: Markup, request: Request): Promise<Response> {
    return this.renderPage(content, await this.titles.getTitle(request), request);
  }

  async renderPage(content: Markup, title: string | undefined, request: Request): Promise<Response> {
    const page: Page = { title, content, regions: {} };
    await this.modules.alter('page', page, request);
    const document = this.renderer.render('page', {
      title: page.title,
      content: page.content,
      regions: page.regions,
      site: this.config.get('system.site').get(),
      front: this.urls.generateFromPath('/'),
      base_path: this.urls.basePath,
      language: this.languages.getCurrentLanguage(),
      wide: request.route.definition?.getOption('_admin_route') === true,
      styles: this.assets.getStyleUrls(),
      tabs: await this.menus.getTabs(request),
      messages: await this.messenger.take(),
    });
    // A page that sets the request's `_refresh` attribute reloads after that many seconds, without a script.
    const refresh = request.attributes.get('_refresh');
    return new HtmlResponse(
      document,
      typeof refresh === 'number' ? { headers: { refresh: String(refresh) } } : undefined,
    );
  }
}
