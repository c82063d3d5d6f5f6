const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** HTML that is known to be safe. A controller that returns it gets a page around it. */
export class Markup {
  readonly #html: string;

  /** Trusts the text as it is. For anything that holds a user's text, use the `html` tag. */
  constructor(trustedHtml: string) {
    this.#html = trustedHtml;
  }

  /** Markup stays as it is, lists are joined, null, undefined and false vanish, and the rest is escaped. */
  static from(value: unknown): Markup {
    return value instanceof Markup ? value : new Markup(toHtml(value));
  }

  toString(): string {
    return this.#html;
  }

  toJSON(): string {
    return this.#html;
  }
}

/**
 * A template tag that builds `Markup`, escaping each value that is not `Markup` already. Always quote attribute values.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  return new Markup(strings.reduce((out, text, index) => out + toHtml(values[index - 1]) + text));
}

function toHtml(value: unknown): string {
  if (value instanceof Markup) return value.toString();
  if (value === null || value === undefined || value === false) return '';
  if (Array.isArray(value)) return value.map(toHtml).join('');
  const text = String(value as string);
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character]!) : text;
}
