export { databases, serverUrl, skipOrFail, type TestDatabase } from './vitest/servers.ts';
export { type SiteFolder, siteFolder, type SiteFolderOptions } from './vitest/site-folder.ts';
export { tempFolder } from './vitest/temp-folder.ts';
export { testSite } from './vitest/test-site.ts';
