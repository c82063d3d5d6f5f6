import { basename } from 'node:path';
import { html, type Markup, type Request, type RouteParams, type SourceLocation, t, type Wiring } from '@mortise/core';
import { Filters, type Renderer } from '@mortise/module-system';
import { badge } from '../badge.ts';

type Step = Readonly<{ action: string; detail?: string; source: SourceLocation | undefined }>;

/** The admin pages that show how the site is wired together. */
export class WiringController {
  static inject = ['wiring', 'renderer'];

  constructor(
    private readonly wiring: Wiring,
    private readonly renderer: Renderer,
  ) {}

  services(_: RouteParams, request: Request): Markup {
    const rows = this.wiring
      .services()
      .map(({ id, class: type, aliasOf, tags, history }) => [
        html`<code>${id}</code><small>${aliasOf === undefined ? type : t('Alias of @id', { id: aliasOf })}</small>`,
        Object.keys(tags).join(', '),
        steps(history),
      ]);
    return this.#page('Services', ['Service', 'Tags', 'History'], rows, request);
  }

  events(_: RouteParams, request: Request): Markup {
    const listeners = this.wiring.listeners();
    const rows = listeners.map(({ event, priority, label, source }, index) => [
      html`<code>${event}</code>`,
      index - listeners.findIndex((other) => other.event === event) + 1,
      priority,
      html`<code>${label}</code><small>${place(source)}</small>`,
    ]);
    return this.#page('Events', ['Event', 'Order', 'Priority', 'Listener'], rows, request);
  }

  routes(_: RouteParams, request: Request): Markup {
    const rows = this.wiring
      .routes()
      .map(({ name, path, methods, requirements, history }) => [
        html`<code>${path}</code><small>${name} · ${methods.join(', ')}</small>`,
        html`<ul class="steps">${Object.entries(requirements).map(([key, value]) => html`<li><code>${key}: ${value}</code></li>`)}</ul>`,
        steps(history),
      ]);
    return this.#page('Routes', ['Route', 'Requirements', 'History'], rows, request);
  }

  #page(label: string, header: readonly string[], all: readonly unknown[][], request: Request): Markup {
    const filters = new Filters(request, { search: { label: 'Name or module' } });
    const wanted = filters.get('search')?.toLowerCase() ?? '';
    const rows = all.filter((cells) =>
      cells
        .join(' ')
        .replace(/<[^>]*>/g, ' ')
        .toLowerCase()
        .includes(wanted),
    );
    return html`${filters.render(this.renderer)}${this.renderer.render('table', { label, header, rows, empty_text: 'Nothing matches.' })}`;
  }
}

function steps(history: readonly Step[]): Markup {
  const items = history.map(
    ({ action, detail, source }) =>
      html`<li>${action === 'defined' ? '' : html`${badge(action, 'warning')} `}${detail && html`<code>${detail}</code> `}${place(source)}</li>`,
  );
  return html`<ul class="steps">${items}</ul>`;
}

function place(source: SourceLocation | undefined): string {
  return source ? `${source.module ?? t('the site')} (${basename(source.file)}:${source.line})` : '';
}
