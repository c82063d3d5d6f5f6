import { html, type Markup } from '@mortise/core';

export type Tone = 'status' | 'warning' | 'error' | '';

export function badge(text: string | number, tone: Tone = ''): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}
