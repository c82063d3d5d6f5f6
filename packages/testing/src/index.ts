export type { FormValues, Page } from './browsing/page.ts';
export { Visitor } from './browsing/visitor.ts';
export { failureOf } from './failure-of.ts';
export { type Files, type InlineModules, moduleFiles, openRoute, writeFiles } from './files.ts';
export { createTestSite, type TestSite, type TestSiteOptions } from './site/create-test-site.ts';
export type { SentMail } from './site/mailbox.ts';
