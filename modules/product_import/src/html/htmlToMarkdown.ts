import type Turndown from 'turndown';

let converter: Turndown | undefined;

/** Descriptions are stored as Markdown, where HTML would show as text. */
export async function htmlToMarkdown(html: string): Promise<string> {
  if (!converter) {
    const { default: Converter } = await import('turndown');
    converter = new Converter({ headingStyle: 'atx', bulletListMarker: '-' }).remove(['script', 'style']);
  }
  return converter.turndown(html);
}
