import { afterAll } from 'vitest';
import { startPgBouncer } from '../../packages/database/tests/start-pgbouncer.ts';

// Runs before each test file, which then finds PgBouncer where it looks for PostgreSQL.
const direct = process.env.MORTISE_TEST_POSTGRES;
const { url, stop } = await startPgBouncer(process.env.MORTISE_TEST_POOL_MODE!);
process.env.MORTISE_TEST_POSTGRES = url;

afterAll(async () => {
  process.env.MORTISE_TEST_POSTGRES = direct;
  await stop();
});
