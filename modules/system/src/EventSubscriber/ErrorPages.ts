import {
  type ExceptionEvent,
  HttpError,
  KernelEvents,
  type Request,
  type RouteProvider,
  type SubscribedEvents,
  t,
  type UrlGenerator,
} from '@mortise/core';
import type { PageRenderer } from '../PageRenderer.ts';
import type { Renderer } from '../Renderer.ts';

// Importing it would load Node's HTTP client too.
const { STATUS_CODES } = process.getBuiltinModule('node:http');

/** The request attribute `_retry` says that its URL will never work, and names the route where one can start again. */
type Retry = Readonly<{ title: string; route: string }>;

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
    const destination = canReturnTo(request) ? request.basePath + request.path + request.search : undefined;
    const login = mayLogIn && this.urls.generate('user.login', { destination });
    const retry = await this.#retryLink(request);
    const matched = request.route;
    // Blocks and tabs would otherwise describe the very thing that is denied.
    request.route = { name: '', definition: undefined, params: {}, rawParams: {} };
    try {
      const content = this.renderer.render('error', { message: error.message, login, retry });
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

  async #retryLink(request: Request): Promise<Readonly<{ title: string; url: string }> | undefined> {
    const retry = request.attributes.get('_retry') as Retry | undefined;
    if (!retry || !(await this.routes.checkAccess(retry.route, {}, request))) return undefined;
    return { title: retry.title, url: this.urls.generate(retry.route) };
  }
}

/** Whether following a link to this URL can work after logging in. A CSRF token in it belongs to an earlier session. */
function canReturnTo({ attributes, route: { definition: route } }: Request): boolean {
  if (attributes.has('_retry')) return false;
  return !route || (route.getMethods().includes('GET') && !route.hasRequirement('_csrf_token'));
}
