import type { Request } from '@mortise/core';
import type { Condition, Contexts } from '../../Block.ts';

/** `pages` lists paths. One that ends in `*` stands for all that start with it. */
export class RequestPath implements Condition {
  static definition = { id: 'request_path', label: 'Pages' };

  constructor(private readonly settings: { pages?: readonly string[] }) {}

  evaluate(_: Contexts, { path }: Request): boolean {
    return [this.settings.pages ?? []]
      .flat()
      .some((page) => (page.endsWith('*') ? path.startsWith(page.slice(0, -1)) : path === page));
  }
}
