// For tools such as the `mortise` command. A module needs none of it.
import './index.ts';

export { checkModuleName } from '@mortise/module-loader';
export { Codebase, findCommands } from '@mortise/runtime';
export { loadAuthoringTools } from './on-demand.ts';
