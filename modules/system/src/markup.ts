import { html, type Markup, type Url } from '@mortise/core';

/** Returns an HTML link. `about` adds text for screen readers, to tell apart many links that say "Edit". */
export function link(text: string, url: Url, about?: string): Markup {
  return html`<a href="${url.toString()}">${text}${about !== undefined && html`<span class="visually-hidden"> ${about}</span>`}</a>`;
}

/** Returns a `<time>` element that shows a date in UTC, as in 2026-01-31 09:30. */
export function time(moment: string | number | Date): Markup {
  const iso = new Date(moment).toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 10)} ${iso.slice(11, 16)}</time>`;
}
