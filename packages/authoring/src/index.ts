export { checkSite } from './check/check-site.ts';
export { describeService, findEventClasses, listNames } from './describe-site.ts';
export { startDevServer } from './dev/dev-server.ts';
export { findGenerators } from './find-plugins.ts';
export { inspectModule } from './inspect-module.ts';
export { findSchemas } from './schemas.ts';
