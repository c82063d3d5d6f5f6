import type { CommandDefinition, CommandInput, CommandOutput, MaybePromise } from '@mortise/core';
import type { SiteAccess } from './site-access.ts';

/** A command like a module's, except that it decides for itself how much of the site it needs. */
export type BuiltIn = CommandDefinition &
  Readonly<{ execute(input: CommandInput, output: CommandOutput, sites: SiteAccess): MaybePromise<number | void> }>;

/** Makes `output.result()` print its data in place of text. */
export const JSON_OPTION = { '--json': 'Print JSON' } as const;
/** Makes `output.confirm()` answer yes. */
export const YES_OPTION = { '-y, --yes': 'Go ahead without asking' } as const;
