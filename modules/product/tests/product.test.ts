import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('publishes, unpublishes and deletes the variations with their product', async () => {
  const site = await testSite({ modules: ['product'] });
  const currency = await site.storage('currency').create({ code: 'XTS', name: 'Test money' }).save();
  const variations = site.storage('product_variation');
  const small = await variations.create({ title: 'Small', price: '1.50', currency }).save();
  const statuses = async () => (await variations.loadMultiple()).map(({ status }) => status);
  expect(await statuses()).toEqual([false]);

  const product = await site
    .storage('product')
    .create({ title: 'Shirt', variations: [small] })
    .save();
  expect(await statuses()).toEqual([true]);
  await product.set('status', false).save();
  expect(await statuses()).toEqual([false]);
  await product.delete();
  expect(await statuses()).toEqual([]);
});
