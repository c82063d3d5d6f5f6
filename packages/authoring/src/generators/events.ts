import { join } from 'node:path';
import type { Codebase } from '@mortise/runtime';
import { findEventClasses } from '../describe-site.ts';
import type { GeneratorInput, ModuleDraft } from '../plugins.ts';
import { ownType, prefixed, quote, toSpecifier, withRole } from './names.ts';

/** Adds an event class, and declares its name in EventMap. */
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

/** Adds a service that listens to the event named by `--event`. */
export async function generateSubscriber(
  module: ModuleDraft,
  input: GeneratorInput,
  codebase: Codebase,
): Promise<void> {
  const { name, className } = withRole(input.name, 'subscriber');
  const id = prefixed(module.name, '.', `${name}_subscriber`);
  const event = quote(input.options.event!);
  const words = input.options
    .event!.split('.')
    .at(-1)!
    .split(/[^A-Za-z\d]+/);
  const method = `on${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`;
  const file = `src/EventSubscriber/${className}.ts`;
  const given = input.options.event!;
  const from = given === className ? undefined : await importEventClass(module, given, codebase);
  const { imports, subscribed, type } =
    from === undefined
      ? {
          imports: "import type { EventOf, LoggerFactory, SubscribedEvents } from '@mortise/core';",
          subscribed: `{ ${event}: '${method}' }`,
          type: `EventOf<${event}>`,
        }
      : {
          imports: `import type { LoggerFactory, SubscribedEvents } from '@mortise/core';\nimport { ${given} } from ${quote(from)};`,
          subscribed: `new Map([[${given}, '${method}']])`,
          type: given,
        };
  module.addYaml(
    'services',
    ['services', id],
    `class: ./${file}\narguments: ['@logger.factory']\ntags: [{ name: event_subscriber }]`,
  );
  module.addFile(
    file,
    `${imports}

export class ${className} {
  constructor(private readonly loggers: LoggerFactory) {}

  /** For each event: 'method' or ['method', priority]. Higher priorities run first. */
  static getSubscribedEvents(): SubscribedEvents {
    return ${subscribed};
  }

  ${method}(event: ${type}): void {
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

/** Where a subscriber imports the event from, if that is the class of a module. Its own module's comes first. */
async function importEventClass(module: ModuleDraft, event: string, codebase: Codebase): Promise<string | undefined> {
  if (!/^[A-Z]\w*$/.test(event)) return undefined;
  const all = await findEventClasses(codebase, event);
  const found = all.find((each) => each.module === module.name) ?? all.find((each) => each.module !== 'core');
  if (!found) return undefined;
  if (all.length > 1) module.addNote(`Several modules have a class ${event}. This listens to that of ${found.module}.`);
  if (found.module !== module.name) module.addDependency(found.module);
  return toSpecifier(found.from, join(codebase.discover().get(module.name)!.path, 'src/EventSubscriber'));
}
