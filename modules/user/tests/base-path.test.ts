import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const base = 'https://example.com/blog';

it("mails a link under the site's path, whose button sets a cookie for that path", async () => {
  const site = await testSite({ modules: ['user', 'mail'], settings: { base_url: base } });
  await site.addUser('ada', { mail: 'ada@example.com' });
  await site.visitor().submit('/blog/user/password', { name: 'ada' });
  const item = await site.container.get('queue').get('mail').claimItem();
  const [link] = /https:\S+/.exec(atob(item!.data.mime).replaceAll('=\r\n', ''))!;

  const { headers } = await site.fetch(link, { method: 'POST', body: new URLSearchParams() });

  expect(link).toContain(`${base}/user/reset/`);
  expect(headers.get('location')).toBe('/blog/user/1/edit');
  expect(headers.getSetCookie()).toContainEqual(expect.stringMatching(/^mortise_session=.*; Path=\/blog;/));
});
