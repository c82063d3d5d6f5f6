import type { Shape } from '@mortise/module-loader';
import { LOG_LEVELS } from '../log/log-record.ts';

const section = (description: string, properties: Record<string, Shape>): Shape => ({
  type: ['object', 'null'],
  description,
  properties,
  additionalProperties: false,
});

const seconds = (description: string): Shape => ({ type: 'number', minimum: 0.01, maximum: 86_400, description });
const list = (description: string): Shape => ({ type: 'array', items: { type: 'string' }, description });

export const settingsShape: Shape = section(
  'The settings that differ between machines. Any value can be %env(NAME)%.',
  {
    database: { type: 'string', description: 'A database URL. DATABASE_URL overrules it.' },
    base_url: {
      type: 'string',
      description: 'The public address, such as https://example.com or https://example.com/blog.',
    },
    debug: { type: 'boolean', description: 'Shows errors in full to visitors.' },
    server: section('Where the site listens, and what it takes from clients.', {
      host: { type: 'string', description: 'The default is 127.0.0.1.' },
      port: { type: 'integer', minimum: 0, maximum: 65535, description: 'The default is 3000.' },
      body_limit: { type: 'integer', minimum: 0, description: 'The largest request body, in bytes.' },
      json_depth: { type: 'integer', minimum: 1, description: 'How deep a JSON body may nest. The default is 64.' },
      form_fields: { type: 'integer', minimum: 1, description: 'The most fields in a form. The default is 1000.' },
      header_limit: {
        type: 'integer',
        minimum: 1024,
        description: "The most bytes in a request's address and headers.",
      },
      header_timeout: seconds('Seconds for a client to send its headers. The default is 10.'),
      request_timeout: seconds('Seconds for a client to send a request, or to go on reading. The default is 60.'),
      shutdown_timeout: {
        ...seconds('Seconds for requests and jobs to finish at a stop. The default is 10.'),
        minimum: 0,
      },
      trusted_hosts: list('Names such as example.com and *.example.com. Requests for others are refused.'),
      trusted_proxies: list('Addresses and ranges whose X-Forwarded-For and X-Forwarded-Proto are believed.'),
      proxy_strips_path: {
        type: 'boolean',
        description: 'Whether the proxy takes the path of base_url off each request.',
      },
      headers: {
        type: ['object', 'null'],
        additionalProperties: { type: 'string' },
        description: 'Added to responses, over the security headers. Empty text leaves one out.',
      },
      health_path: {
        type: ['string', 'boolean'],
        description: 'Has /live and /ready below it. The default is /health.',
      },
    }),
    log: section('What goes to standard error.', {
      level: { enum: [...LOG_LEVELS, 'silent'], description: 'The least that is written. The default is info.' },
      format: { enum: ['auto', 'json', 'text'], description: 'auto is text on a terminal, and JSON elsewhere.' },
    }),
    cron: section('Cron inside "mortise serve".', {
      interval: {
        type: 'number',
        minimum: 0,
        description: 'Seconds between runs, or 0 for never. The default is 3600.',
      },
    }),
    config: {
      type: ['object', 'null'],
      additionalProperties: { type: 'object' },
      description: 'Values by config name, which win on this machine and are never stored or exported.',
    },
  },
);
