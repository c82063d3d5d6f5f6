import { pascalCase, toLabel } from './names.ts';

/** The files of a new module, by path. */
export function moduleFiles(name: string): Record<string, string> {
  const Name = pascalCase(name);
  const label = toLabel(name);
  return {
    [`${name}.info.yml`]: `name: '${label}'
type: module
description: 'Greets its visitors.'
dependencies: []
concurrent: true
`,

    [`${name}.services.yml`]: `services:
  ${name}.greeting:
    class: ./src/${Name}Greeting.ts
    arguments: ['@config.factory']
  ${name}.subscriber:
    class: ./src/EventSubscriber/${Name}Subscriber.ts
    arguments: ['%${name}.header%']
    tags: [{ name: event_subscriber }]
`,

    [`${name}.routing.yml`]: `${name}.page:
  path: /${name}
  defaults:
    _controller: ./src/Controller/${Name}Controller.ts::show
    _title: '${label}'
  requirements:
    _access: 'TRUE'
`,

    [`config/install/${name}.settings.yml`]: 'greeting: Hello\n',

    [`config/schema/${name}.schema.yml`]: `${name}.settings:
  type: object
  additionalProperties: false
  required: [greeting]
  properties:
    greeting: { type: string }
`,

    [`src/${Name}Greeting.ts`]: `import type { ConfigFactory } from '@mortise/core';

declare module '@mortise/core' {
  interface ServiceMap {
    '${name}.greeting': ${Name}Greeting;
  }
}

export class ${Name}Greeting {
  readonly #config: ConfigFactory;

  constructor(config: ConfigFactory) {
    this.#config = config;
  }

  greet(name: string): string {
    const greeting = this.#config.get('${name}.settings').get<string>('greeting');
    return \`\${greeting}, \${name}!\`;
  }
}
`,

    [`src/Controller/${Name}Controller.ts`]: `import { type Container, html, type Markup, type Request } from '@mortise/core';
import type { ${Name}Greeting } from '../${Name}Greeting.ts';

export class ${Name}Controller {
  readonly #greeting: ${Name}Greeting;

  constructor(greeting: ${Name}Greeting) {
    this.#greeting = greeting;
  }

  static create(container: Container): ${Name}Controller {
    return new this(container.get('${name}.greeting'));
  }

  /** Markup becomes a page, and the html tag escapes what goes into it. Data would be sent as JSON. */
  show(_params: object, request: Request): Markup {
    return html\`<p>\${this.#greeting.greet(request.query.get('name') ?? 'world')}</p>\`;
  }
}
`,

    [`src/EventSubscriber/${Name}Subscriber.ts`]: `import { KernelEvents, type ResponseEvent, type SubscribedEvents } from '@mortise/core';

export class ${Name}Subscriber {
  readonly #header: string;

  constructor(header: string) {
    this.#header = header;
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [KernelEvents.RESPONSE]: 'onResponse' };
  }

  onResponse({ request, response }: ResponseEvent): void {
    if (request.route.name === '${name}.page') response.headers.set(this.#header, '${name}');
  }
}
`,

    [`src/Plugin/QueueWorker/${Name}Worker.ts`]: `import { type Container, type Job, type LoggerChannel, QueueWorkerBase } from '@mortise/core';

type Item = { name: string };

declare module '@mortise/core' {
  interface QueueMap {
    ${name}: Item;
  }
}

/** Try it with: npx mortise queue:add ${name} '{"name": "Ada"}' */
export class ${Name}Worker extends QueueWorkerBase<Item> {
  static definition = { id: '${name}', title: '${label}', cron: { time: 60 } };

  readonly #logger: LoggerChannel;

  constructor(logger: LoggerChannel) {
    super();
    this.#logger = logger;
  }

  static create(container: Container): ${Name}Worker {
    return new this(container.get('logger.factory').get('${name}'));
  }

  /** Returning completes the item. Throwing means retry. */
  processItem(data: Item, job: Job): void {
    this.#logger.info('Processed item @id: @data', { id: job.id, data });
  }
}
`,

    [`src/${Name}ServiceProvider.ts`]: `import type { ContainerBuilder, ServiceProvider } from '@mortise/core';

/** For wiring that YAML cannot express. Add alter(builder) to change the services of other modules. */
export class ${Name}ServiceProvider implements ServiceProvider {
  register(builder: ContainerBuilder): void {
    builder.setParameter('${name}.header', 'x-served-by');
  }
}
`,

    [`tests/${name}.test.ts`]: `import { createTestSite, type TestSite } from '@mortise/testing';
import { afterEach, beforeEach, expect, it } from 'vitest';

let site: TestSite;

beforeEach(async () => {
  site = await createTestSite({ modulePaths: [new URL('..', import.meta.url)], modules: ['${name}'] });
});

afterEach(() => site.close());

it('greets a visitor by name', async () => {
  const response = await site.fetch('/${name}?name=Ada');

  expect(await response.text()).toContain('Hello, Ada!');
  expect(response.headers.get('x-served-by')).toBe('${name}');
});

it('works on its queue', async () => {
  await site.container.get('queue').get('${name}').createItem({ name: 'Ada' });

  expect(await site.runQueue('${name}')).toMatchObject({ processed: 1 });
  expect(site.logs.at(-1)?.message).toContain('Ada');
});
`,
  };
}
