export { checkSite } from './check/check-site.ts';
export { describeService, findEventClasses, listNames } from './describe-site.ts';
export { startDevServer } from './dev/dev-server.ts';
export { findGenerators } from './find-plugins.ts';
export { inspectModule } from './inspect-module.ts';
export type {
  Blueprint,
  Check,
  CheckDefinition,
  Finding,
  Generator,
  GeneratorDefinition,
  GeneratorInput,
  ModuleDraft,
} from './plugins.ts';
export { findSchemas } from './schemas.ts';
