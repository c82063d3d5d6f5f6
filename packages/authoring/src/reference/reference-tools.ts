export {
  describeSiteHooks,
  describeSitePlugins,
  type SiteHook,
  type SitePluginType,
  toHookName,
} from './describe-running-site.ts';
export { firstSentence } from './entry.ts';
export { listExtensionNames } from './list-extension-names.ts';
export { readReference, type Reference } from './read-reference.ts';
