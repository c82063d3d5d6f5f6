import { createRequire } from 'node:module';
import type * as LiquidJs from 'liquidjs';

let library: typeof LiquidJs | undefined;

/** Loaded on first use, as a command or a JSON route never needs it. */
export function liquidJs(): typeof LiquidJs {
  return (library ??= createRequire(import.meta.url)('liquidjs') as typeof LiquidJs);
}
