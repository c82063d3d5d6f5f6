import { Route } from '@mortise/routing';
import type { GeneratorInput, ModuleDraft } from '../plugins.ts';
import { prefixed, quote, quoteYaml, toLabel, withRole } from './names.ts';

/** Adds a controller, its route and a test. */
export function generateController(module: ModuleDraft, input: GeneratorInput): void {
  const { name, className } = withRole(input.name, 'controller');
  const route = new Route(input.options.path || `/${prefixed(module.name, '/', name).replace(/(?<=\/.*)_/g, '-')}`);
  const placeholders = route.getPlaceholders();
  const label = toLabel(name);
  const file = `src/Controller/${className}.ts`;
  const params =
    placeholders.length === 0 ? '' : `params: { ${placeholders.map((each) => `${each}: string`).join('; ')} }`;
  module.addYaml(
    'routing',
    [prefixed(module.name, '.', name)],
    `path: ${quoteYaml(route.getPath())}
defaults:
  _controller: ./${file}::show
  _title: '${label}'
requirements:
  _access: 'TRUE'`,
  );
  module.addFile(
    file,
    `import { html, type Markup } from '@mortise/core';

/** For services, add a constructor and list their ids in static inject. */
export class ${className} {
  /** Markup becomes a page, and the html tag escapes what goes into it. Data would be sent as JSON. */
  show(${params}): Markup {
    return html\`<p>${label}${placeholders.map((each) => ` \${params.${each}}`).join('')}</p>\`;
  }
}
`,
  );
  module.addTest(
    className,
    'shows its page',
    `const response = await site.fetch(${quote(route.getPath().replace(/\{\w+\}/g, '1'))});

expect(await response.text()).toContain('<p>${label}${' 1'.repeat(placeholders.length)}</p>');`,
  );
  module.addNote(`Its page is ${route.getPath()}, and is open to everyone.`);
}
