import type { GeneratorInput, ModuleDraft } from '../plugins.ts';
import { importAs, ownType, pascalCase, prefixed } from './names.ts';

/** Adds a class, its entry in the services file and a test. */
export function generateService(module: ModuleDraft, { name, className }: GeneratorInput): void {
  const id = prefixed(module.name, '.', name);
  const factory = importAs('LoggerFactory', className);
  module.addYaml('services', ['services', id], `class: ./src/${className}.ts\narguments: ['@logger.factory']`);
  module.addFile(
    `src/${className}.ts`,
    `import type { ${factory.clause} } from '@mortise/core';

declare module '@mortise/core' {
  interface ServiceMap {
    '${id}': ${ownType(className)};
  }
}

/** One instance serves all requests, so keep nothing of a request in its fields. */
export class ${className} {
  constructor(private readonly loggers: ${factory.local}) {}

  run(subject: string): void {
    this.loggers.get('${module.name}').info('Ran for @subject', { subject });
  }
}
`,
  );
  module.addTest(
    className,
    `${id} logs what it runs for`,
    `site.container.get('${id}').run('Ada');

expect(site.logs.at(-1)?.message).toBe('Ran for Ada');`,
  );
}

/** Adds the module's service provider class. */
export function generateServiceProvider(module: ModuleDraft): void {
  const className = `${pascalCase(module.name)}ServiceProvider`;
  module.addFile(
    `src/${className}.ts`,
    `import type { ContainerBuilder, ServiceProvider } from '@mortise/core';

/** For wiring that YAML cannot express. Add alter(builder) to change the services of other modules. */
export class ${className} implements ServiceProvider {
  register(builder: ContainerBuilder): void {
    builder.setParameter('${module.name}.registered', true);
  }
}
`,
  );
  module.addTest(
    className,
    'registers its parameter',
    `expect(site.container.getParameter('${module.name}.registered')).toBe(true);`,
  );
}
