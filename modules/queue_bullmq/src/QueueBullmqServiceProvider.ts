import { type ContainerBuilder, Reference, type ServiceProvider } from '@mortise/core';

export class QueueBullmqServiceProvider implements ServiceProvider {
  alter(builder: ContainerBuilder): void {
    const queues = builder.resolveValue('%queue_bullmq.queues%');
    if (!Array.isArray(queues) || queues.some((name) => typeof name !== 'string')) {
      throw new TypeError('The parameter queue_bullmq.queues has to be a list of names, such as [mail].');
    }
    for (const name of queues as string[]) {
      builder.getDefinition('queue').addMethodCall('setBackend', [name, new Reference('queue_bullmq.backend')]);
    }
  }
}
