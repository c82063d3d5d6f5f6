import type { GeneratorInput, ModuleDraft } from '@mortise/core';
import { ownType, prefixed, quote, withRole } from './names.ts';

export function generateEvent(module: ModuleDraft, input: GeneratorInput): void {
  const { name, className } = withRole(input.name, 'event');
  const event = prefixed(module.name, '.', name);
  module.addFile(
    `src/Event/${className}.ts`,
    `import { Event } from '@mortise/core';

declare module '@mortise/core' {
  interface EventMap {
    '${event}': ${ownType(className)};
  }
}

/** Send it with: await dispatcher.dispatch(new ${className}('...'), ${className}.NAME) */
export class ${className} extends Event {
  static readonly NAME = '${event}';

  constructor(public subject: string) {
    super();
  }
}
`,
  );
  module.addTest(
    className,
    `lets a listener change ${event}`,
    `const dispatcher = site.container.get('event_dispatcher');
dispatcher.addListener(${className}.NAME, (event) => (event.subject += '!'));

const event = await dispatcher.dispatch(new ${className}('Ada'), ${className}.NAME);

expect(event.subject).toBe('Ada!');`,
    `import { ${className} } from '../src/Event/${className}.ts';`,
  );
}

export function generateSubscriber(module: ModuleDraft, input: GeneratorInput): void {
  const { name, className } = withRole(input.name, 'subscriber');
  const id = prefixed(module.name, '.', `${name}_subscriber`);
  const event = quote(input.options.event!);
  const words = input.options
    .event!.split('.')
    .at(-1)!
    .split(/[^A-Za-z\d]+/);
  const method = `on${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`;
  const file = `src/EventSubscriber/${className}.ts`;
  module.addYaml(
    'services',
    ['services', id],
    `class: ./${file}\narguments: ['@logger.factory']\ntags: [{ name: event_subscriber }]`,
  );
  module.addFile(
    file,
    `import type { EventOf, LoggerFactory, SubscribedEvents } from '@mortise/core';

export class ${className} {
  constructor(private readonly loggers: LoggerFactory) {}

  /** For each event: 'method' or ['method', priority]. Higher priorities run first. */
  static getSubscribedEvents(): SubscribedEvents {
    return { ${event}: '${method}' };
  }

  ${method}(event: EventOf<${event}>): void {
    this.loggers.get('${module.name}').debug('Heard a @type', { type: event.constructor.name });
  }
}
`,
  );
  module.addTest(
    className,
    `${id} listens to its event`,
    `const listeners = site.container.get('event_dispatcher').describeListeners(${event});

expect(listeners.map(({ label }) => label)).toContain('${id}::${method}');`,
  );
}
