import { html, type Markup } from '@mortise/core';
import type { Block } from '../../Block.ts';

/** Shows a fixed text. */
export class TextBlock implements Block {
  static definition = { id: 'text', label: 'Text' };

  constructor(private readonly settings: { text?: string }) {}

  build(): Markup {
    return html`<p>${this.settings.text}</p>`;
  }
}
