import type { Codebase } from '@mortise/runtime';
import type { Generator } from '../plugins.ts';
import { generateController } from './controller.ts';
import { generateDecorator } from './decorator.ts';
import { generateEvent, generateSubscriber } from './events.ts';
import { generateCommand, generateQueueWorker } from './plugins.ts';
import { generateService, generateServiceProvider } from './services.ts';

/** The generators that come with Mortise itself. Modules add others as plugins. */
export type BuiltInGenerator =
  | 'service'
  | 'subscriber'
  | 'event'
  | 'controller'
  | 'queue-worker'
  | 'decorator'
  | 'service-provider'
  | 'command';

/** The generator behind `mortise generate:ID`. */
export function builtInGenerator(id: BuiltInGenerator, codebase: Codebase): Generator {
  const generators: Record<BuiltInGenerator, Generator['generate']> = {
    service: generateService,
    subscriber: (module, input) => generateSubscriber(module, input, codebase),
    event: generateEvent,
    controller: generateController,
    'queue-worker': generateQueueWorker,
    decorator: (module, input) => generateDecorator(module, input, codebase),
    'service-provider': generateServiceProvider,
    command: generateCommand,
  };
  return { generate: generators[id] };
}
