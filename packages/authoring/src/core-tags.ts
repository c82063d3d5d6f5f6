import { METHODS_BY_TAG } from '@mortise/runtime/internal';

/** The tags that core gives a meaning to. */
export const CORE_TAGS: readonly string[] = [
  ...Object.keys(METHODS_BY_TAG),
  'cache.bin',
  'event_subscriber',
  'needs_destruction',
  'plugin_manager',
  'service_collector',
  'service_id_collector',
];
