import { createRequire } from 'node:module';
import type { ConfigFactory } from '@mortise/core';
import type sanitizeHtml from 'sanitize-html';

/** The config `entity.html_format.NAME`. */
export type HtmlFormat = Readonly<{
  /** The allowed elements, each with its allowed attributes. */
  elements: Readonly<Record<string, readonly string[] | null>>;
  /** What an address may start with. Relative ones are always allowed. */
  schemes?: readonly string[];
}>;

export const FORMAT_CONFIG = 'entity.html_format.';
export const DEFAULT_FORMAT = 'basic';

const PLAIN =
  'p br hr em strong b i u s sub sup code pre ul li dl dt dd h2 h3 h4 h5 h6 figure figcaption table caption thead tbody tfoot tr';
const BASIC: HtmlFormat = {
  elements: {
    ...Object.fromEntries(PLAIN.split(' ').map((name) => [name, []])),
    a: ['href', 'hreflang', 'title'],
    blockquote: ['cite'],
    img: ['src', 'alt', 'width', 'height'],
    ol: ['start'],
    span: ['lang', 'dir'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan', 'scope'],
  },
};
const SCHEMES = ['http', 'https', 'mailto', 'tel'];
/** These run code or change the page around them, whatever a format says. */
const NEVER_ELEMENTS = /^(?:script|style|base|meta|link|object|embed|svg|math|noscript|xmp|plaintext)$/i;
const NEVER_ATTRIBUTES = /^(?:on|srcdoc$|formaction$)|\*/i;
const NEVER_SCHEMES = /^(?:javascript|vbscript|data)$/i;

/** Cleans HTML by a named allow-list. */
export class HtmlFormats {
  readonly #options: () => ReadonlyMap<string, sanitizeHtml.IOptions>;
  #sanitize: typeof sanitizeHtml | undefined;

  constructor(config: ConfigFactory) {
    this.#options = config.derive(() => {
      const stored = config
        .listAll(FORMAT_CONFIG)
        .map((name) => [name.slice(FORMAT_CONFIG.length), config.get(name).get() as HtmlFormat] as const);
      return new Map([[DEFAULT_FORMAT, BASIC] as const, ...stored].map(([name, format]) => [name, toOptions(format)]));
    });
  }

  /** A format that does not exist allows no element. */
  clean(html: string, format = DEFAULT_FORMAT): string {
    // Loaded on first use, as most sites and processes never need it.
    this.#sanitize ??= createRequire(import.meta.url)('sanitize-html') as typeof sanitizeHtml;
    return this.#sanitize(html, this.#options().get(format) ?? toOptions({ elements: {} }));
  }
}

function toOptions({ elements, schemes = SCHEMES }: HtmlFormat): sanitizeHtml.IOptions {
  const allowed = Object.entries(elements).filter(([name]) => !NEVER_ELEMENTS.test(name));
  return {
    allowedTags: allowed.map(([name]) => name),
    allowedAttributes: Object.fromEntries(
      allowed.map(([name, attributes]) => [name, (attributes ?? []).filter((each) => !NEVER_ATTRIBUTES.test(each))]),
    ),
    allowedSchemes: schemes.filter((scheme) => !NEVER_SCHEMES.test(scheme)),
    allowedSchemesAppliedToAttributes: ['href', 'src', 'cite', 'action', 'poster', 'data', 'background', 'ping'],
  };
}
