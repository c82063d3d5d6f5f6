import type { Shape } from '@mortise/module-loader';
import { LOG_LEVELS } from '../log/log-record.ts';

const section = (description: string, properties: Record<string, Shape>): Shape => ({
  type: ['object', 'null'],
  description,
  properties,
  additionalProperties: false,
});

export const settingsShape: Shape = section(
  'The settings that differ between machines. Any value can be %env(NAME)%.',
  {
    database: { type: 'string', description: 'A database URL. DATABASE_URL overrules it.' },
    base_url: { type: 'string', description: 'The public scheme and host, such as https://example.com.' },
    debug: { type: 'boolean', description: 'Shows errors in full to visitors.' },
    server: section('Where "mortise serve" listens.', {
      host: { type: 'string', description: 'The default is 127.0.0.1.' },
      port: { type: 'integer', minimum: 0, maximum: 65535, description: 'The default is 3000.' },
      body_limit: { type: 'integer', minimum: 0, description: 'The largest request body, in bytes.' },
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
