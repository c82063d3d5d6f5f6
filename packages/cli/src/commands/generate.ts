import { findSite, type Generator, type GeneratorDefinition } from '@mortise/core';
import { Codebase, loadAuthoringTools } from '@mortise/core/plumbing';
import type { BuiltIn } from '../built-in.ts';
import { describeProblem } from '../describe-problem.ts';
import { loadAuthoring } from '../load-authoring.ts';
import { printable } from '../terminal-output.ts';

const DRY_RUN = { '--dry-run': 'Show what would be written, and write nothing' } as const;

/** The flags and help of the built-in generators. They are here so that listing the commands loads no generator. */
const DEFINITIONS = [
  { id: 'service', description: 'Add a service', example: 'mailer' },
  {
    id: 'subscriber',
    description: 'Add an event subscriber',
    example: 'audit',
    options: {
      event: { description: 'The name or class of the event that it listens to', default: 'kernel.response' },
    },
  },
  { id: 'event', description: 'Add an event that other modules can listen to', example: 'order_placed' },
  {
    id: 'controller',
    description: 'Add a controller and its route',
    example: 'report',
    options: { path: { description: 'Its path, with any {placeholders}. The default is /MODULE/NAME', default: '' } },
  },
  { id: 'queue-worker', description: 'Add a queue and its worker', example: 'mail' },
  {
    id: 'decorator',
    description: 'Wrap a service in one of your own',
    example: 'logging_client',
    options: { decorates: { description: 'The id of the service to wrap' } },
  },
  { id: 'service-provider', description: 'Add a service provider, for wiring that YAML cannot express', example: '' },
  { id: 'command', description: 'Add a command to mortise', example: 'import' },
] as const satisfies GeneratorDefinition[];

const generateModule: BuiltIn = {
  id: 'generate:module',
  description: "Write a working module into the site's modules folder",
  arguments: { '<name>': 'Its machine name, such as greeter' },
  options: { '--package': 'Make it a package that can be published', ...DRY_RUN },
  execute: async (input, output, sites) =>
    (await import('../run-generator.ts')).generateModule(new Codebase({ root: sites.root }), input, output),
};

/** The `generate:*` commands that need no module. */
export const generateCommands: readonly BuiltIn[] = [
  generateModule,
  ...DEFINITIONS.map((definition) =>
    toCommand(definition, async (codebase) => (await loadAuthoring()).builtInGenerator(definition.id, codebase)),
  ),
];

/** The generators of every module that the site has. They need neither a database nor a site that builds. */
export async function findGeneratorCommands(root: string | undefined): Promise<BuiltIn[]> {
  if ((root ?? findSite()) === undefined) return [];
  const { generators, problems } = await (await loadAuthoringTools()).findGenerators(new Codebase({ root }));
  for (const problem of problems) process.stderr.write(`${printable(describeProblem(problem, 'warning'))}\n`);
  return generators.map(({ definition, plugin }) => toCommand(definition, async () => plugin));
}

function toCommand(definition: GeneratorDefinition, load: (codebase: Codebase) => Promise<Generator>): BuiltIn {
  const { id, description, example, options = {} } = definition;
  const flags = Object.entries(options).map(([name, option]) => [
    `--${name} <${name}>`,
    option.default ? `${option.description}. The default is ${option.default}` : option.description,
  ]);
  return {
    id: `generate:${id}`,
    description,
    arguments: {
      '[target-module]': 'The same as --module',
      ...(example !== '' && { '[new-name]': 'The same as --name' }),
    },
    options: {
      '--module <module>': 'The module to write to',
      ...(example !== '' && { '--name <name>': `What to call it, such as ${example}` }),
      ...(Object.fromEntries(flags) as Record<string, string>),
      ...DRY_RUN,
    },
    async execute(input, output, sites) {
      const codebase = new Codebase({ root: sites.root });
      const { runGenerator } = await import('../run-generator.ts');
      await runGenerator(codebase, definition, await load(codebase), input, output);
    },
  };
}
