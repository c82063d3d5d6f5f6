import type * as Tools from './reference-tools.ts';

/** The reference needs a parser, which no other command should have to load. */
export function loadReference(): Promise<typeof Tools> {
  return import('./reference-tools.ts');
}
