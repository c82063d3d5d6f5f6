import type { RequestStack } from '@mortise/kernel';

/** The time in seconds since 1970. Replace the service to test code that depends on it. */
export class Time {
  readonly #requests: RequestStack;

  /** @internal */
  constructor(requests: RequestStack) {
    this.#requests = requests;
  }

  /** When the request arrived, or now if there is none. */
  getRequestTime(): number {
    return Math.floor(this.getRequestMicroTime());
  }

  getRequestMicroTime(): number {
    const request = this.#requests.getMainRequest();
    return request ? request.time / 1000 : this.getCurrentMicroTime();
  }

  getCurrentTime(): number {
    return Math.floor(this.getCurrentMicroTime());
  }

  getCurrentMicroTime(): number {
    return Date.now() / 1000;
  }
}
