import type {} from '@mortise/module-system';
import type {} from '@mortise/module-user';
import type { JsonApiSettings } from './protocol.ts';

declare module '@mortise/core' {
  interface ConfigMap {
    /** The limits on a JSON:API request's page size, includes and filters, and the origins that CORS allows. */
    'jsonapi.settings': JsonApiSettings;
  }
}
