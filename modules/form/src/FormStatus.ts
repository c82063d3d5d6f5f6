import { KernelEvents, type Request, type ResponseEvent, type SubscribedEvents } from '@mortise/core';

const STATUS = 'form.status';

export function setStatus(request: Request, status: number): void {
  request.attributes.set(STATUS, status);
}

/** A form only gives markup, so its failure reaches the page's status here. */
export class FormStatus {
  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.RESPONSE]: ['onResponse', 100] };
  }

  onResponse({ request, response }: ResponseEvent): void {
    if (request.method === 'POST' && response.status === 200)
      response.status = (request.attributes.get(STATUS) as number | undefined) ?? 200;
  }
}
