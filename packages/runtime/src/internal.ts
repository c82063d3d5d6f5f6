// Plumbing for core, deploy and authoring, which are released together with this package. It may change in any release.
export { type Build } from './build/build.ts';
export { type SiteParts } from './build/builds.ts';
export { assemble, createCodeLoader, SITE_SERVICE_IDS } from './build/compile.ts';
export { METHODS_BY_TAG } from './build/passes/check-tagged-methods.ts';
export { type BuildInfo } from './codebase/build-info.ts';
export { CORE, corePackageFolder, registerCorePackage } from './codebase/core-package.ts';
export { undecorated } from './codebase/definitions.ts';
export { lazyClass } from './common/lazy-class.ts';
export { splitBaseUrl } from './config/split-base-url.ts';
export { checkConfigName, withValue } from './config/config-data.ts';
export { readConfigFolder } from './config/config-folder.ts';
export { ConfigSchemas } from './config/config-schemas.ts';
export { formatConfig } from './config/format-config.ts';
export { PlanReview } from './config/config-import-plan.ts';
export { settingsShape } from './config/settings-shape.ts';
export { readSettings } from './config/settings.ts';
export { camelCase } from './hooks/hooks.ts';
export { ConfigImport, isDormant } from './install/config-import.ts';
export { ignoreBroken, type ModuleChanges, type State } from './install/module-changes.ts';
export { FOLDER_FILES, SyncFolder, writeSyncFolder } from './install/sync-folder.ts';
export { redactWithUrl } from './log/redact-secrets.ts';
export { EXTENSION, extensionShape, readExtensionFile } from './modules/extension-file.ts';
export { type InstallFile } from './modules/install-file.ts';
export { resolveEnabled } from './modules/module-records.ts';
export { checkRemoval, planEnable } from './modules/plan-change.ts';
export { CALLABLE_PARTS, checkHasController, RouteCallables } from './routing/route-callables.ts';
export { type CoreTables } from './storage/core-tables.ts';
export {
  createClassResolver,
  createLock,
  moduleChangesOf,
  openInstrumentedSite,
  type Serve,
} from './site/site-internals.ts';
