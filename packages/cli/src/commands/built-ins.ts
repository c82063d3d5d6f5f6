import type { BuiltIn } from '../built-in.ts';
import { authoringCommands } from './authoring.ts';
import { completionCommand } from './completion.ts';
import { debugCommands } from './debug.ts';
import { generateCommands } from './generate.ts';
import { moduleCommands } from './modules.ts';
import { queueCommands } from './queues.ts';
import { serveCommand } from './serve.ts';
import { siteCommands } from './site.ts';

/** Every command that needs no module. */
export const BUILT_INS: readonly BuiltIn[] = [
  serveCommand,
  ...siteCommands,
  ...moduleCommands,
  ...queueCommands,
  ...debugCommands,
  ...generateCommands,
  ...authoringCommands,
  completionCommand,
];
