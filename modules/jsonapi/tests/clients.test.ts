import { JsonApiClient } from '@drupal-api-client/json-api-client';
import { DrupalJsonApiParams } from 'drupal-jsonapi-params';
import Kitsu from 'kitsu';
import { expect, it } from 'vitest';
import { apiSite } from './support.ts';

async function runningSite() {
  const site = await apiSite();
  for (const title of ['Alpha', 'Beta', 'Gamma', 'Delta']) await site.addNode(title, { uid: site.root });
  return { site, origin: await site.listen() };
}

it("works with Drupal's own client", async () => {
  const { site, origin } = await runningSite();
  const client = new JsonApiClient(origin, {
    authentication: { type: 'Custom', credentials: { value: `Bearer ${site.token}` } },
  });
  const query = new DrupalJsonApiParams()
    .addGroup('either', 'OR')
    .addFilter('title', 'ta', 'ENDS_WITH', 'either')
    .addFilter('title', ['Gamma', 'Omega'], 'IN', 'either')
    .addFilter('status', '1')
    .addSort('title', 'DESC')
    .addPageLimit(2)
    .addPageOffset(1)
    .addInclude(['uid'])
    .addFields('node--article', ['title', 'uid']);

  expect(await client.getCollection('node--article', { queryString: query.getQueryString() })).toMatchObject({
    data: [{ attributes: { title: 'Delta' } }, { attributes: { title: 'Beta' } }],
    included: [{ type: 'user--user', attributes: { name: 'root' } }],
  });

  const { data } = (await client.createResource('node--article', {
    data: { type: 'node--article', attributes: { title: 'New', body: { value: 'Text', format: 'plain_text' } } },
  })) as { data: { id: string } };
  await client.updateResource('node--article', data.id, {
    data: { type: 'node--article', id: data.id, attributes: { title: 'Newer' } },
  });
  expect(await client.getResource('node--article', data.id)).toMatchObject({
    data: { attributes: { title: 'Newer', body: 'Text' } },
  });
  await client.deleteResource('node--article', data.id);
  expect(await site.storage('node').load(5)).toBeUndefined();
});

it.each(['node/article', 'node--article'])('works with kitsu, given the model %s', async (model) => {
  const { site, origin } = await runningSite();
  const api = new Kitsu({
    baseURL: `${origin}/jsonapi`,
    headers: { Authorization: `Bearer ${site.token}` },
    pluralize: false,
    camelCaseTypes: false,
    resourceCase: 'none',
    axiosOptions: { proxy: false },
  });
  const params = {
    filter: { title: { operator: 'CONTAINS', value: 'l' } },
    sort: '-title',
    page: { limit: 1, offset: 1 },
    include: 'uid',
  };

  expect((await api.get(model, { params })).data).toMatchObject([{ title: 'Alpha', uid: { data: { name: 'root' } } }]);

  const ada = await site.addUser('ada');
  const { data } = await api.post(model, { title: 'New', uid: { data: { type: 'user--user', id: ada.uuid } } });
  await api.patch(model, { id: data.id, title: 'Newer' });
  expect((await site.storage('node').load(5))!.toJSON()).toMatchObject({ title: 'Newer', uid: ada.id });
  await api.delete(model, data.id);
  expect(await site.storage('node').load(5)).toBeUndefined();
});
