import { type ExceptionEvent, HttpError, KernelEvents, Response, type SubscribedEvents } from '@mortise/core';
import type { Serializer } from './Serializer.ts';

/** Answers a client's mistake in the format that it asked for. The kernel does so for JSON. */
export class ErrorFormats {
  constructor(private readonly serializer: Serializer) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.EXCEPTION]: ['onException', -75] };
  }

  async onException(event: ExceptionEvent): Promise<void> {
    const [error, { format }] = [event.getThrowable(), event.request];
    if (!(error instanceof HttpError) || error.status >= 500) return;
    if (format === 'json' || !this.serializer.getFormats().includes(format)) return;
    const { status, message } = error;
    const type = `${this.serializer.getMimeType(format)}; charset=utf-8`;
    const headers = { 'cache-control': 'no-store', ...error.headers, 'content-type': type };
    event.setResponse(new Response(await this.serializer.encode({ status, message }, format), { status, headers }));
  }
}
