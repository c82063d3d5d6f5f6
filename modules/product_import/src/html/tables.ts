import { create, findAll, type HtmlElement, replace } from './dom.ts';

const BLOCKS =
  'p, div, br, hr, h1, h2, h3, h4, h5, h6, ul, ol, li, dl, dt, dd, blockquote, pre, figure, figcaption, section, center';
const MAX_SPAN = 100;

/** Reshapes tables into what Markdown can hold: a grid of one-line cells, under at most one row of headings. */
export function simplifyTables(root: HtmlElement, losses: Set<string>): void {
  for (const table of findAll(root, 'table')) {
    const caption = Array.from(table.children).find(({ localName }) => localName === 'caption');
    if (caption) table.before(create(table, 'p', caption.childNodes));
    const rows = Array.from(table.children)
      .flatMap((section) => Array.from(section.children))
      .filter(({ localName, children }) => localName === 'tr' && children.length > 0);
    const cells = rows.flatMap((row) => Array.from(row.children));
    const isNesting = findAll(table, 'table').length > 0;
    if (isNesting) losses.add('the layout of a table around another table');
    if (isNesting || cells.length < 2) replace(table, ...cells.map((cell) => create(table, 'div', cell.childNodes)));
    else replace(table, toGrid(table, rows, losses));
  }
}

function toGrid(table: HtmlElement, rows: readonly HtmlElement[], losses: Set<string>): HtmlElement {
  const [first] = rows;
  const hasHeadings =
    first!.parentNode?.localName === 'thead' ||
    Array.from(first!.children).every(({ localName, textContent }) => localName === 'th' || textContent.trim() === '');
  const grid: (HtmlElement | undefined)[][] = rows.map(() => []);
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of Array.from(row.children)) {
      while (grid[top]![left]) left++;
      const [width, height] = [spanOf(cell, 'colspan'), spanOf(cell, 'rowspan')];
      if (width * height > 1) losses.add('the merging of table cells');
      for (const line of grid.slice(top, top + height))
        for (let column = left; column < left + width; column++) line[column] = create(table, 'td');
      grid[top]![left] = toLine(cell, losses);
    }
  }
  const width = Math.max(...grid.map((line) => line.length));
  const lines = grid.map((line) =>
    create(
      table,
      'tr',
      Array.from({ length: width }, (_, column) => line[column] ?? create(table, 'td')),
    ),
  );
  const head = hasHeadings ? [create(table, 'thead', lines.splice(0, 1))] : [];
  return create(table, 'table', [...head, create(table, 'tbody', lines)]);
}

function spanOf(cell: HtmlElement, attribute: string): number {
  return Math.min(Math.max(Number.parseInt(cell.getAttribute(attribute) ?? '', 10) || 1, 1), MAX_SPAN);
}

function toLine(cell: HtmlElement, losses: Set<string>): HtmlElement {
  const text = cell.textContent.trim();
  const blocks = findAll(cell, BLOCKS);
  // One paragraph that wraps the whole cell, as editors write it, is no loss.
  if (text !== '' && blocks.some((block) => block.localName === 'br' || block.textContent.trim() !== text))
    losses.add('line breaks and lists within table cells');
  for (const block of blocks) replace(block, ' ', ...Array.from(block.childNodes), ' ');
  const line = create(cell, 'td', cell.childNodes);
  const alignment = `${cell.getAttribute('style') ?? ''};text-align:${cell.getAttribute('align') ?? ''}`;
  const side = /text-align:\s*(left|right|center)/i.exec(alignment)?.[1];
  if (side) line.setAttribute('align', side);
  return line;
}
