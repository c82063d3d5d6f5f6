import type { Generator } from '@mortise/core';
import type { Codebase } from '@mortise/core/plumbing';
import type { BuiltInGenerator } from '../commands/generate.ts';
import { generateController } from './controller.ts';
import { generateDecorator } from './decorator.ts';
import { generateEvent, generateSubscriber } from './events.ts';
import { generateCommand, generateQueueWorker } from './plugins.ts';
import { generateService, generateServiceProvider } from './services.ts';

export function builtIn(id: BuiltInGenerator, codebase: Codebase): Generator {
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
