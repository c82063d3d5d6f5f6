import type { Site } from '@mortise/core';

export type Answer = Readonly<{ status: number; headers: Headers; text: string }>;

/** Someone who keeps cookies, and sends a form back with its hidden inputs as a browser does. */
export class Visitor {
  readonly #cookies = new Map<string, string>();

  constructor(
    private readonly site: Site,
    private readonly headers: Record<string, string> = {},
  ) {}

  keepCookie(pair: string): this {
    const [, name, value] = /^([^=]*)=([^;]*)/.exec(pair)!;
    if (value) this.#cookies.set(name!, value);
    else this.#cookies.delete(name!);
    return this;
  }

  async request(
    path: string,
    init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {},
  ): Promise<Answer> {
    const cookie = [...this.#cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { ...this.headers, ...(cookie && { cookie }), ...init.headers };
    const response = await this.site.fetch(path, { ...init, headers });
    for (const each of response.headers.getSetCookie()) this.keepCookie(each);
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  async status(path: string): Promise<number> {
    return (await this.request(path)).status;
  }

  async text(path: string): Promise<string> {
    return (await this.request(path)).text;
  }

  async json(path: string): Promise<unknown> {
    return JSON.parse(await this.text(path));
  }

  /** Presses the page's first button, unless `values` has an `op`. */
  async submit(path: string, values: Record<string, string | string[]> = {}): Promise<Answer> {
    const body = new URLSearchParams();
    for (const [tag] of (await this.text(path)).matchAll(/<(?:input|button)\b[^>]*>/g)) {
      const [type, name, value] = ['type', 'name', 'value'].map(
        (key) => new RegExp(` ${key}="([^"]*)"`).exec(tag)?.[1],
      );
      if (name && (type === 'hidden' || type === 'submit') && !body.has(name)) body.set(name, value ?? '');
    }
    for (const [name, value] of Object.entries(values)) {
      body.delete(name);
      for (const item of [value].flat()) body.append(name, item);
    }
    return this.request(path, { method: 'POST', body });
  }
}
