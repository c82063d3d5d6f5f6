import { html, type Markup } from '@mortise/core';
import type { HelloWorldSalutation } from '../HelloWorldSalutation.ts';

export class HelloWorldController {
  static inject = ['hello_world.salutation'];

  constructor(private readonly salutation: HelloWorldSalutation) {}

  async hello(): Promise<Markup> {
    return html`<p>${await this.salutation.getSalutation()}</p>`;
  }
}
