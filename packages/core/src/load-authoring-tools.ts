import type * as Tools from './tools.ts';

/** What the `mortise` command checks, inspects, generates and develops with. A running site never loads it. */
export function loadAuthoringTools(): Promise<typeof Tools> {
  return import('./tools.ts');
}
