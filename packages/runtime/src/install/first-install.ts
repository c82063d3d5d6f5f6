import type { ConfigData } from '../config/config-data.ts';

/** The modules and config that a new database starts with. */
export type FirstInstall = Readonly<{
  modules: readonly string[];
  config?: Readonly<Record<string, ConfigData>> | undefined;
}>;
