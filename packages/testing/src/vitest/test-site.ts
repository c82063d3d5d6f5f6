import { onTestFailed, onTestFinished } from 'vitest';
import { createTestSite, type TestSite, type TestSiteOptions } from '../site/create-test-site.ts';

/** As `createTestSite`, but the site closes when the test ends, and prints its logged errors only if the test fails. */
export async function testSite(options: TestSiteOptions = {}): Promise<TestSite> {
  const site = await createTestSite({ ...options, settings: { log: { level: 'silent' }, ...options.settings } });
  onTestFinished(() => site.close());
  onTestFailed(() => {
    for (const { level, channel, message } of site.logs)
      if (level === 'error') console.error(`The site logged an error in ${channel}: ${message}`);
  });
  return site;
}
