import { Mortise } from '@mortise/core';

/** What was read for a batch that is gone would otherwise stay for good. */
export async function cron(): Promise<void> {
  const staging = Mortise.service('product_import.staging');
  for (const id of await staging.listBatches()) if (!(await Mortise.service('batch').get(id))) await staging.clear(id);
}
