import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Request } from './request.ts';
import { frames as sharedFrames } from './request-frames.ts';

type Frame = Readonly<{ owner: RequestStack; request: Request; parent: Frame | undefined }>;

const frames = sharedFrames as AsyncLocalStorage<Frame>;

/** Returns the request that the calling code is handling. It is safe with concurrent requests. */
export class RequestStack {
  getCurrentRequest(): Request | undefined {
    return this.#top()?.request;
  }

  /** The request that made the current sub-request. */
  getParentRequest(): Request | undefined {
    return this.#top()?.parent?.request;
  }

  /** The request that came from the client. */
  getMainRequest(): Request | undefined {
    let frame = this.#top();
    while (frame?.parent) frame = frame.parent;
    return frame?.request;
  }

  /** @internal */
  run<T>(request: Request, isMain: boolean, work: () => T): T {
    return frames.run({ owner: this, request, parent: isMain ? undefined : this.#top() }, work);
  }

  #top(): Frame | undefined {
    const frame = frames.getStore();
    return frame?.owner === this ? frame : undefined;
  }
}

/** The client's request, whichever kernel is handling it. */
export function anyCurrentRequest(): Request | undefined {
  return frames.getStore()?.owner.getMainRequest();
}
