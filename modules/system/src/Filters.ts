import type { Markup, Request } from '@mortise/core';
import type { Renderer } from './Renderer.ts';

/** A text box, or with `options` a choice. */
type Filter = Readonly<{ label: string; options?: ReadonlyMap<string, string> }>;

/** Renders the filter controls above a list, and reads their values from the query string. */
export class Filters<Name extends string> {
  constructor(
    private readonly request: Request,
    private readonly filters: Readonly<Record<Name, Filter>>,
  ) {}

  /** Returns the filter's value, or undefined if it is empty or not one of the options. */
  get(name: Name): string | undefined {
    const value = this.request.query.get(name)?.replaceAll('\0', '').trim();
    return value && (this.filters[name].options?.has(value) ?? true) ? value : undefined;
  }

  render(renderer: Renderer): Markup {
    const filters = Object.entries<Filter>(this.filters).map(([name, { label, options }]) => ({
      name,
      label,
      value: this.get(name as Name),
      options: options && [...options],
    }));
    return renderer.render('filters', { filters });
  }
}
