import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it("aligns a table's columns with classes of the stylesheet, as the policy forbids style attributes", async () => {
  const site = await testSite({ modules: ['node'] });
  await site.addNode('Sizes', { body: '| a | b | c | d |\n|:--|:-:|--:|---|\n| 1 | 2 | 3 | 4 |' });

  const { html } = await site.visitor().get('/node/1');
  const styles = await (await site.fetch('/assets/system/system.css')).text();

  expect(html).not.toContain('style=');
  expect(html).toContain('<td>4</td>');
  for (const [index, side] of ['left', 'center', 'right'].entries()) {
    expect(html).toContain(`<th class="text-align-${side}">`);
    expect(html).toContain(`<td class="text-align-${side}">${index + 1}</td>`);
    expect(styles).toContain(`.text-align-${side} {\n  text-align: ${side};`);
  }
});
