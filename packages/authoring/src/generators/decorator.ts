import { join } from 'node:path';
import { MortiseError } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import { describeService } from '../describe-site.ts';
import type { GeneratorInput, ModuleDraft } from '../plugins.ts';
import { importAs, prefixed, quote, quoteYaml, toSpecifier } from './names.ts';

/** Adds a service that wraps the one named by `--decorates`. */
export async function generateDecorator(module: ModuleDraft, input: GeneratorInput, codebase: Codebase): Promise<void> {
  const { name, className } = input;
  const target = input.options.decorates!.replace(/^@/, '');
  const service = await describeService(codebase, target);
  if (service.isInspected && !service.class) {
    throw new MortiseError({
      code: 'GENERATOR_CANNOT_DECORATE',
      message: `A decorator of "${target}" takes over its tags, and its package does not export the class to copy their methods from.`,
      hint: 'Write the decorator by hand. "mortise check" then lists the methods that it needs. Nothing was written.',
    });
  }
  const id = prefixed(module.name, '.', name);
  if (service.module !== undefined) module.addDependency(service.module);
  module.addYaml(
    'services',
    ['services', id],
    `class: ./src/${className}.ts\ndecorates: ${quoteYaml(target)}\narguments: ['@.inner']`,
  );

  let imports = "import { decoratorOf, type ServiceMap } from '@mortise/core';";
  let base = `decoratorOf<ServiceMap[${quote(target)}]>()`;
  if (service.class) {
    const { clause, local } = importAs(service.class.name, className);
    const from = toSpecifier(service.class.from, join(codebase.discover().get(module.name)!.path, 'src'));
    base = `decoratorOf(${local})`;
    imports =
      from === '@mortise/core'
        ? `import { decoratorOf, ${clause} } from '@mortise/core';`
        : `import { decoratorOf } from '@mortise/core';\nimport { ${clause} } from ${quote(from)};`;
  }
  const example = service.methods[0] ?? 'method';
  module.addFile(
    `src/${className}.ts`,
    `${imports}

/**
 * Whoever asks for the service gets this, and it hands every call on.
 * To change one, write "override ${example}(...)" and call "super.${example}(...)" in it.
 */
export class ${className} extends ${base} {}
`,
  );
  module.addTest(
    className,
    `${id} stands in for ${target}`,
    `const service = site.container.get('wiring').services().find(({ id }) => id === ${quote(target)});

expect(service?.decorators).toContain('${id}');
expect(site.container.get<object>('${id}').constructor.name).toBe('${className}');`,
  );
}
