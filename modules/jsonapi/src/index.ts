import type {} from '@mortise/module-system';
import type {} from '@mortise/module-user';
import type { JsonApiSettings } from './protocol.ts';

declare module '@mortise/core' {
  interface ConfigMap {
    'jsonapi.settings': JsonApiSettings;
  }
}
