// Plumbing for the `mortise` command, which is released together with this package. It may change in any release.
export { builtInGenerator } from './generators/built-in.ts';
export type { Draft } from './generators/draft.ts';
export { draftAddition, draftModule, findTargetModule, toMachineName } from './generators/run-generator.ts';
export { loadReference } from './reference/load-reference.ts';
export type { Reference, SiteHook, SitePluginType } from './reference/reference-tools.ts';
export { createSite } from './sites/create-site.ts';
export { planUpgrade, type SiteUpgrade } from './sites/plan-upgrade.ts';
export { writeChanges } from './sites/write-changes.ts';
