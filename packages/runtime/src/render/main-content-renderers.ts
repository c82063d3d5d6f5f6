import { html, HtmlResponse, JsonResponse, type Markup, type Request, type Response } from '@mortise/kernel';
import type { TitleResolver } from '../routing/title-resolver.ts';
import type { MainContentRenderer } from './main-content-view-subscriber.ts';

/** A bare page, for a site without a theme. */
export class HtmlRenderer implements MainContentRenderer {
  readonly #titles: TitleResolver;

  constructor(titles: TitleResolver) {
    this.#titles = titles;
  }

  async renderResponse(content: Markup, request: Request): Promise<Response> {
    const title = await this.#titles.getTitle(request);
    return new HtmlResponse(html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title ?? request.route.name}</title>
<main>
${title !== undefined && html`<h1>${title}</h1>`}
${content}
</main>
</html>
`);
  }
}

/** The title and the markup without a page around them, for a script to put in place. */
export class JsonRenderer implements MainContentRenderer {
  readonly #titles: TitleResolver;

  constructor(titles: TitleResolver) {
    this.#titles = titles;
  }

  async renderResponse(content: Markup, request: Request): Promise<Response> {
    return new JsonResponse({ title: (await this.#titles.getTitle(request)) ?? null, content });
  }
}
