import {
  AccessDeniedHttpError,
  type Account,
  type CurrentRouteMatch,
  KernelEvents,
  LocalRedirectResponse,
  type RequestEvent,
  type SubscribedEvents,
  Url,
} from '@mortise/core';

/** Redirects accounts with the role `non_grata` from the example page to the front page. */
export class HelloWorldRedirectSubscriber {
  constructor(
    private readonly currentUser: Account,
    private readonly routeMatch: CurrentRouteMatch,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    // Routing listens at 32, so at 0 the route is known.
    return { [KernelEvents.REQUEST]: ['onRequest', 0] };
  }

  onRequest(event: RequestEvent): void {
    if (this.routeMatch.getRouteName() !== 'hello_world.hello') return;
    if (!this.currentUser.getRoles().includes('non_grata')) return;
    const front = Url.fromUri('internal:/').toString();
    // If this page is the front page, a redirect would never end.
    if (event.request.basePath + event.request.path === front) throw new AccessDeniedHttpError();
    event.setResponse(new LocalRedirectResponse(front));
  }
}
