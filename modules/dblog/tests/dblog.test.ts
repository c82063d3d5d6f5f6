import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('keeps the newest log records, also those of a transaction that was rolled back', async () => {
  const site = await testSite({ modules: ['dblog'], config: { 'dblog.settings': { row_limit: 3 } } });
  const logger = site.container.get('logger.factory').get('probe');
  for (let number = 1; number <= 20; number++) logger.info('Line @number', { number });
  logger.debug('Too fine');
  await site.container
    .get('database')
    .transaction(() => (logger.error('Undone\0'), Promise.reject(new Error('No'))))
    .catch(() => {});

  expect((await site.container.get('logger.dblog').list()).map(({ message }) => message)).toEqual([
    'Undone\uFFFD',
    'Line 20',
    'Line 19',
  ]);
});
