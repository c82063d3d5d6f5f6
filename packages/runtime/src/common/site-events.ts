import { Event } from '@mortise/dispatcher';

/** The names of the events that a site dispatches as it starts. */
export const SiteEvents = {
  /** A build is about to take over. The place to load what its services need at hand. Throwing rejects the build. */
  READY: 'site.ready',
  /** `mortise serve` is listening. */
  SERVING: 'site.serving',
} as const;

declare module '@mortise/dispatcher' {
  interface EventMap {
    /**
     * Dispatched at start and after each rebuild, once routes are built and before the new services answer requests.
     * Use it to load what a service keeps in memory. Throwing rejects the build.
     */
    'site.ready': Event;
    /** Dispatched once `mortise serve` is listening. Add to `notices` to print lines on its terminal. */
    'site.serving': ServingEvent;
  }
}

/** The event of `site.serving`. A listener can add lines for `mortise serve` to print. */
export class ServingEvent extends Event {
  /** The public scheme and host. A generated URL, which has the base path, can be put after it. */
  readonly origin: string;
  /** Lines for whoever started the server. They go to the terminal, and not to the log. */
  readonly notices: string[] = [];

  constructor(origin: string) {
    super();
    this.origin = origin;
  }
}
