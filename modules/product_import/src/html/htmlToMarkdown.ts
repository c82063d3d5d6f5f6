import { createRequire } from 'node:module';
import type Turndown from 'turndown';
import { create, findAll, type HtmlElement, replace } from './dom.ts';
import { simplifyTables } from './tables.ts';

type Tools = Readonly<{ converter: Turndown; parse: (html: string) => HtmlElement }>;

const EMBEDS = 'iframe, video, audio, embed, object';
const DROPPED = 'script, style, svg, canvas, template, input, select, textarea, map';
/** Their text stays, and their meaning does not. */
const FLATTENED = 'sub, sup, u, ins, mark, details, form, button, math';

let tools: Tools | undefined;

/** Descriptions are stored as Markdown, where HTML would show as text. What Markdown cannot hold becomes a warning. */
export function htmlToMarkdown(html: string, warnings: string[]): string {
  const { converter, parse } = (tools ??= load());
  const root = parse(html);
  const losses = new Set<string>();
  for (const element of findAll(root, EMBEDS)) losses.add(linkToEmbed(element));
  for (const element of findAll(root, DROPPED)) {
    losses.add(`<${element.localName}>`);
    element.remove();
  }
  for (const { localName } of findAll(root, FLATTENED)) losses.add(`<${localName}> (its text is kept)`);
  for (const image of findAll(root, 'img')) if (!image.getAttribute('src')) losses.add('<img> without src');
  simplifyTables(root, losses);
  if (losses.size > 0) warnings.push(`Its description is stored as Markdown, which loses: ${[...losses].join(', ')}.`);
  return converter.turndown(root as never);
}

/** Says what was lost. */
function linkToEmbed(element: HtmlElement): string {
  const addresses = [element, ...findAll(element, 'source')].map(
    (each) => each.getAttribute('src') ?? each.getAttribute('data') ?? '',
  );
  const address = addresses.find((each) => /^(?:https?:)?\/\//i.test(each))?.replace(/^\/\//, 'https://');
  if (address === undefined) {
    element.remove();
    return `<${element.localName}>`;
  }
  const link = create(element, 'a');
  link.setAttribute('href', address);
  link.textContent = element.getAttribute('title') || address;
  replace(element, ' ', link, ' ');
  return `<${element.localName}> (a link takes its place)`;
}

/** Loaded on first use, as many sources have no HTML. */
function load(): Tools {
  const require = createRequire(import.meta.url);
  const Converter = require('turndown') as typeof Turndown;
  const gfm = require('@joplin/turndown-plugin-gfm') as Record<'tables' | 'strikethrough', Turndown.Plugin>;
  const domino = require('@mixmark-io/domino') as { createDocument(html: string): { body: HtmlElement } };
  const converter = new Converter({ headingStyle: 'atx', bulletListMarker: '-' }).use([gfm.tables, gfm.strikethrough]);
  return { converter, parse: (html) => domino.createDocument(`<body>${html}`).body };
}
