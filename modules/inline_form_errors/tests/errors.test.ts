import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('shows an error beside its field, and links to the field from the top of the page', async () => {
  const site = await testSite({ modules: ['inline_form_errors', 'user'] });

  const { html } = await site.visitor().submit('/user/login', { name: 'ada', pass: '' });

  expect(html.match(/(?<=class="field-error"[^>]*>)[^<]*/g)).toEqual(['Password is required.']);
  const [, id] = /1 field needs your attention: <a href="#([^"]+)">Password/.exec(html)!;
  expect(html).toContain(`id="${id}"`);
});
