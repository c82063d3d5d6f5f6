import type { Shape } from '../yaml/shape.ts';

const flag = (description: string): Shape => ({ type: 'boolean', description });

const defaults = {
  public: flag('Whether container.get() gives it out. The default is true.'),
  autowire: flag('Takes missing arguments from the class\'s "static inject".'),
  autoconfigure: flag('Adds the tags that its class calls for, such as event_subscriber.'),
  tags: {
    type: ['array', 'null'],
    items: { type: ['string', 'object'], description: 'Write a name, or { name: NAME, priority: 0 }.' },
    description: 'Marks the service for others to find.',
  },
} as const satisfies Record<string, Shape>;

const callable = (description: string): Shape => ({
  type: ['string', 'array'],
  items: { type: ['string', 'null'] },
  description: `${description} Write 'CLASS::method', 'service.id:method' or ['@service.id', 'method'].`,
});

export const defaultsShape: Shape = {
  type: ['object', 'null'],
  properties: defaults,
  additionalProperties: false,
  description: 'Applies to the services of this file.',
};

export const serviceShape: Shape = {
  type: ['object', 'string', 'null'],
  description: "A definition, or '@other.id' for an alias.",
  additionalProperties: false,
  properties: {
    class: {
      type: 'string',
      description: "./src/File.ts, ./src/File.ts#Export, 'package#Export' or Drupal\\module\\File.",
    },
    arguments: {
      type: ['array', 'object', 'null'],
      description: "What the constructor gets: values, '@service', '@?optional' and '%parameter%'.",
    },
    calls: {
      type: ['array', 'null'],
      items: { type: ['array', 'object'], description: 'Write [method, [arguments]].' },
      description: 'Methods to call once it is constructed.',
    },
    properties: { type: ['object', 'null'], description: 'Properties to set once it is constructed.' },
    factory: callable('Makes the service in place of its constructor.'),
    configurator: callable('Is called with the finished service.'),
    parent: { type: 'string', description: 'The service whose class, arguments and calls this one starts from.' },
    abstract: flag('Only serves as a parent.'),
    alias: { type: 'string', description: 'The service that this id is another name for.' },
    shared: flag('False gives a new object each time.'),
    lazy: flag('Constructs it only when one of its members is used.'),
    deprecated: {
      type: ['string', 'object', 'boolean', 'null'],
      properties: { message: { type: 'string' }, package: { type: 'string' }, version: { type: ['string', 'number'] } },
      additionalProperties: false,
      description: 'A notice to log when it is used, in which %service_id% stands for its id.',
    },
    decorates: { type: 'string', description: "The service that this one wraps. It arrives as '@.inner'." },
    decoration_inner_name: { type: 'string', description: 'Another id for the wrapped service.' },
    decoration_priority: { type: 'integer', description: 'The highest is the innermost.' },
    decoration_on_invalid: {
      enum: ['exception', 'ignore', null],
      description: 'If the wrapped service is missing: fail, drop the decorator, or (~) give it null.',
    },
    ...defaults,
  },
};

const sections = {
  parameters: { type: ['object', 'null'], description: "Values that arguments refer to as '%name%'." },
  services: { type: ['object', 'null'], description: 'Definitions by service id.' },
} as const satisfies Record<string, Shape>;

/** The top level alone, so that one bad service does not hide the others. */
export const sectionsShape: Shape = { type: ['object', 'null'], properties: sections, additionalProperties: false };

/** The schema of a `services.yml` file, for validation and for editors. */
export const servicesShape: Shape = {
  ...sectionsShape,
  properties: {
    ...sections,
    services: { ...sections.services, properties: { _defaults: defaultsShape }, additionalProperties: serviceShape },
  },
};
