import type { ConfigFactory } from '@mortise/core';

/** The config `entity.settings`. */
export type Settings = Readonly<{
  /** The seconds that a query may take during a request, or 0 for no limit. */
  query_time_limit: number;
  /** How many revisions of each language are kept, or 0 for all. */
  keep_revisions: number;
}>;

const DEFAULTS: Settings = { query_time_limit: 3, keep_revisions: 0 };

/** A site need not have that config. */
export function readSettings(config: ConfigFactory): () => Settings {
  return config.derive(() => ({ ...DEFAULTS, ...config.get('entity.settings').get() }));
}
