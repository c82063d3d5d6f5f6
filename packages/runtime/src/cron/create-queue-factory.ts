import { type QueueBackend, QueueFactory } from '@mortise/queue';
import { currentRequestId } from '../log/request-id.ts';
import { traceHeaders } from '../log/tracing.ts';

export function createQueueFactory(backend: QueueBackend): QueueFactory {
  return new QueueFactory(backend, () => {
    const [id, trace] = [currentRequestId(), traceHeaders()];
    return id === undefined ? trace : { request_id: id, ...trace };
  });
}
