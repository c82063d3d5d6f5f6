export { createTestSite, type TestSite, type TestSiteOptions } from './create-test-site.ts';
