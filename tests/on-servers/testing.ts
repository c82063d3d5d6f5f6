import { createMysql, createPostgres } from '../../packages/database/tests/systems.ts';
import * as testing from '../../packages/testing/dist/index.js';

export * from '../../packages/testing/dist/index.js';

/** A test that names its own database keeps it. */
export const createTestSite: typeof testing.createTestSite = async (options = {}) => {
  if (options.settings?.database) return testing.createTestSite(options);
  const { url, drop } = await (process.env.MORTISE_TEST_SYSTEM === 'mysql' ? createMysql() : createPostgres());
  try {
    const site = await testing.createTestSite({ ...options, settings: { ...options.settings, database: url } });
    const close = site.close.bind(site);
    let closed: Promise<void> | undefined;
    return Object.assign(site, { close: (grace?: number) => (closed ??= close(grace).finally(drop)) });
  } catch (error) {
    await drop();
    throw error;
  }
};
