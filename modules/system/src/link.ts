import { html, type Markup, type Url } from '@mortise/core';

/** `about` completes the text for a screen reader, where a page has many links that say "Edit". */
export function link(text: string, url: Url, about?: string): Markup {
  return html`<a href="${url.toString()}">${text}${about !== undefined && html`<span class="visually-hidden"> ${about}</span>`}</a>`;
}
