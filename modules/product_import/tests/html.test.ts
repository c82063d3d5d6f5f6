import { expect, it } from 'vitest';
import { htmlToMarkdown } from '../src/html/htmlToMarkdown.ts';
import { fileOf, importSite, toCsv, withCell } from './support.ts';

it('shows a table as a table, and reports an iframe with its line', async () => {
  const site = await importSite();
  const table = '<table><tr><th>Size</th><th>Chest</th></tr><tr><td>S</td><td>88</td></tr></table>';
  const file = fileOf(toCsv(withCell(1, 2, `${table}<iframe src="https://example.com/v"></iframe>`)));

  expect((await site.load(file)).warnings).toEqual([expect.stringMatching(/^Line 2 \(mug\): .*<iframe>/)]);
  const html = (await site.visitor().get('/product/1')).html.replaceAll('\n', '');
  expect(html).toContain('<th>Size</th><th>Chest</th></tr></thead><tbody><tr><td>S</td><td>88</td>');
  expect(html).toContain('<a href="https://example.com/v">');
});

it.each([
  ['<table><tr><td><p>a|b</p></td><td><b>c</b></td></tr></table>', '| | |\n| --- | --- |\n| a\\|b | **c** |', ''],
  [
    '<table><caption>Sizes</caption><tr><td></td><th align="right">S</th></tr></table>',
    'Sizes\n\n| | S |\n| --- | ---: |',
    '',
  ],
  [
    '<table><tr><th colspan="2">A</th><th>B</th></tr><tr><td rowspan="2">1</td><td>2</td><td>3</td></tr><tr><td>4</td><td>5</td></tr></table>',
    '| A | | B |\n| --- | --- | --- |\n| 1 | 2 | 3 |\n| | 4 | 5 |',
    'merging',
  ],
  [
    '<table><tr><th>a<br>b</th><th><ul><li>c</li><li>d</li></ul></th></tr></table>',
    '| a b | c d |\n| --- | --- |',
    'line breaks and lists',
  ],
  ['<table><tr><td><h2>a</h2></td></tr></table>', '## a', ''],
  [
    '<table><tr><td>x</td><td><table><tr><th>a</th><th>b</th></tr></table></td></tr></table>',
    'x\n\n| a | b |\n| --- | --- |',
    'another table',
  ],
  [
    '<video><source src="//example.com/a.mp4"></video>',
    '[https://example.com/a.mp4](https://example.com/a.mp4)',
    '<video>',
  ],
  ['a<iframe src="javascript:alert(1)"></iframe><svg><text>b</text></svg>', 'a', '<iframe>, <svg>'],
  ['<del>5</del> m<sup>2</sup>', '~~5~~ m2', '<sup>'],
])('converts %s', (html, markdown, loss) => {
  const warnings: string[] = [];

  expect(htmlToMarkdown(html, warnings).replace(/ +/g, ' ')).toBe(markdown);
  expect(warnings).toEqual(loss === '' ? [] : [expect.stringContaining(loss)]);
});
