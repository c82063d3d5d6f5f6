import { andThen, type MaybePromise, type SubscribedEvents } from '@mortise/dispatcher';
import { HttpError, KernelEvents, Markup, type Request, type Response, type ViewEvent } from '@mortise/kernel';

/** A service tagged `render.main_content_renderer`: makes a response in one format from a controller's markup. */
export interface MainContentRenderer {
  renderResponse(content: Markup, request: Request): MaybePromise<Response | globalThis.Response>;
}

/** Low, so that a module's own listener gets a controller's result first. */
const PRIORITY = -100;

/** Turns markup that a controller returns into a response, with the renderer for the request's format. */
export class MainContentViewSubscriber {
  readonly #renderers = new Map<string, () => MainContentRenderer>();

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.VIEW]: ['onView', PRIORITY] };
  }

  addRenderer(format: string, get: () => MainContentRenderer): void {
    this.#renderers.set(format, get);
  }

  onView(event: ViewEvent): MaybePromise<void> {
    const content = event.getControllerResult();
    if (!(content instanceof Markup)) return undefined;
    const { request } = event;
    const renderer = this.#renderers.get(
      (request.search !== '' && request.query.get('_wrapper_format')) || request.format,
    );
    if (!renderer) throw new HttpError(406, `This page is available as ${[...this.#renderers.keys()].join(', ')}.`);
    return andThen(renderer().renderResponse(content, request), (response) => event.setResponse(response));
  }
}
