import {
  type ExceptionEvent,
  HttpError,
  KernelEvents,
  type RouteProvider,
  type SubscribedEvents,
  t,
  type UrlGenerator,
} from '@mortise/core';
import type { PageRenderer } from '../PageRenderer.ts';
import type { Renderer } from '../Renderer.ts';

// Importing it would load Node's HTTP client too.
const { STATUS_CODES } = process.getBuiltinModule('node:http');

const TITLES: Readonly<Record<number, string>> = { 403: 'Access denied', 404: 'Page not found' };

/** Renders 4xx errors in the theme. 5xx errors keep the kernel's plain page, as the theme may be what failed. */
export class ErrorPages {
  constructor(
    private readonly pages: PageRenderer,
    private readonly renderer: Renderer,
    private readonly routes: RouteProvider,
    private readonly urls: UrlGenerator,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.EXCEPTION]: ['onException', -100] };
  }

  async onException(event: ExceptionEvent): Promise<void> {
    const { request } = event;
    const error = event.getThrowable();
    if (!(error instanceof HttpError) || error.status >= 500 || request.format !== 'html') return;
    const accept = request.headers.get('accept') ?? '';
    if (accept.includes('json') && !accept.includes('html')) return;

    const mayLogIn = error.status === 403 && (await this.routes.checkAccess('user.login', {}, request));
    const login =
      mayLogIn && this.urls.generate('user.login', { destination: request.basePath + request.path + request.search });
    const matched = request.route;
    // Blocks and tabs would otherwise describe the very thing that is denied.
    request.route = { name: '', definition: undefined, params: {}, rawParams: {} };
    try {
      const content = this.renderer.render('error', { message: error.message, login });
      const response = await this.pages.renderPage(
        content,
        t(TITLES[error.status] ?? STATUS_CODES[error.status] ?? 'Error'),
        request,
      );
      response.status = error.status;
      for (const [name, value] of Object.entries({ 'cache-control': 'no-store', ...error.headers }))
        response.headers.set(name, value);
      event.setResponse(response);
    } finally {
      request.route = matched;
    }
  }
}
