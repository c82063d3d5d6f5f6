import type { Shape } from '../yaml/shape.ts';

export const callbacksShape: Shape = {
  type: ['array', 'null'],
  items: { type: 'string' },
  description: "Methods that give more routes, as 'CLASS::method' or 'service.id:method'.",
};

export const routeShape: Shape = {
  type: 'object',
  additionalProperties: false,
  description: 'A route has a path, defaults and requirements.',
  properties: {
    path: { type: 'string', description: 'Such as /greet/{name}.' },
    methods: { type: ['array', 'string'], items: { type: 'string' }, description: 'The default is GET and POST.' },
    defaults: {
      type: ['object', 'null'],
      description: 'What answers the route, and the values of optional placeholders.',
      properties: {
        _controller: { type: 'string', description: "'CLASS::method' or 'service.id:method'." },
        _form: { type: 'string', description: 'The class of a form.' },
        _title: { type: ['string', 'number'], description: 'The title of the page.' },
        _title_callback: { type: 'string', description: 'A method that gives the title.' },
      },
    },
    requirements: {
      type: ['object', 'null'],
      description: 'Who has access, and the patterns of placeholders. Without an access requirement nobody has.',
      additionalProperties: { type: ['string', 'number', 'boolean'] },
      properties: {
        _access: { type: ['string', 'boolean', 'number'], description: "'TRUE' opens the route to everyone." },
        _permission: { type: 'string', description: 'Join several with "," for all of them, or "+" for any.' },
        _role: { type: 'string', description: 'Join several with "," for all of them, or "+" for any.' },
        _custom_access: { type: 'string', description: 'A method that decides.' },
        _format: { type: 'string', description: 'The formats that it answers in, joined with "|".' },
        _module_dependencies: { type: 'string', description: 'Join modules with "+" for all of them, or "," for any.' },
      },
    },
    options: {
      type: ['object', 'null'],
      description: 'Settings for other modules, such as parameter types and caching.',
      properties: { parameters: { type: ['object', 'null'], additionalProperties: { type: ['object', 'null'] } } },
    },
    alias: { type: 'string', description: 'The route that this name stands for.' },
    deprecated: { description: 'Accepted on an alias, for the sake of Drupal modules.' },
  },
};

/** The schema of a module's `NAME.routing.yml`, for validation and for editors. */
export const routingShape: Shape = {
  type: ['object', 'null'],
  properties: { route_callbacks: callbacksShape },
  additionalProperties: routeShape,
};
