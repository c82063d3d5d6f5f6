import type { GeneratorInput, ModuleDraft } from '../plugins.ts';
import { prefixed, toLabel, withRole } from './names.ts';

/** Adds a QueueWorker plugin and a test. */
export function generateQueueWorker(module: ModuleDraft, input: GeneratorInput): void {
  const { name, className } = withRole(input.name, 'worker');
  const queue = prefixed(module.name, '_', name);
  module.addFile(
    `src/Plugin/QueueWorker/${className}.ts`,
    `import { type LoggerFactory, QueueWorkerBase } from '@mortise/core';

type Item = { name: string };

declare module '@mortise/core' {
  interface QueueMap {
    ${queue}: Item;
  }
}

export class ${className} extends QueueWorkerBase<Item> {
  static definition = { id: '${queue}', title: '${toLabel(name)}', cron: { time: 60 } };
  static inject = ['logger.factory'];

  constructor(private readonly loggers: LoggerFactory) {
    super();
  }

  /** Returning completes the item, and throwing means retry. An item can come twice, so make this safe to repeat. */
  processItem({ name }: Item): void {
    this.loggers.get('${module.name}').info('Processed @name', { name });
  }
}
`,
  );
  module.addTest(
    className,
    `works on ${queue}`,
    `await site.container.get('queue').get('${queue}').createItem({ name: 'Ada' });

expect(await site.runQueue('${queue}')).toMatchObject({ processed: 1 });
expect(site.logs.at(-1)?.message).toBe('Processed Ada');`,
  );
  module.addNote(`Try it with: npx mortise queue:add ${queue} '{"name": "Ada"}'`);
}

/** Adds a Command plugin and a test. */
export function generateCommand(module: ModuleDraft, input: GeneratorInput): void {
  const { name, className } = withRole(input.name, 'command');
  const id = prefixed(module.name, ':', name).replace(/(?<=:.*)_/g, '-');
  module.addFile(
    `src/Plugin/Command/${className}.ts`,
    `import type { Command, CommandInput, CommandOutput } from '@mortise/core';

/** For services, add a constructor and list their ids in static inject. */
export class ${className} implements Command {
  static definition = {
    id: '${id}',
    description: '${toLabel(name)}',
    arguments: { '[name]': 'Whom to greet' },
  };

  execute({ name = 'world' }: CommandInput, output: CommandOutput): void {
    output.line(\`Hello, \${String(name)}!\`);
  }
}
`,
  );
  module.addTest(
    className,
    `${id} greets by name`,
    `const lines: unknown[] = [];
const output = { line: (text) => void lines.push(text) } as CommandOutput;

await site.container.get('plugin.manager.command').createInstance('${id}').execute({ name: 'Ada' }, output);

expect(lines).toEqual(['Hello, Ada!']);`,
    "import type { CommandOutput } from '@mortise/core';",
  );
  module.addNote(`Once the module is enabled, run it with "npx mortise ${id}".`);
}
