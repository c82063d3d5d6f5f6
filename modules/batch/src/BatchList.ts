import { type Markup, t, Url } from '@mortise/core';
import { link, type Renderer, time } from '@mortise/module-system';
import type { Batches } from './Batches.ts';

export class BatchList {
  static inject = ['batch', 'renderer'];

  constructor(
    private readonly batches: Batches,
    private readonly renderer: Renderer,
  ) {}

  async show(): Promise<Markup> {
    const rows = (await this.batches.list()).map(({ id, title, status, progress, created }) => [
      link(t(title), Url.fromRoute('batch.progress', { batch: id })),
      t(status),
      `${Math.floor(progress * 100)}%`,
      time(created),
    ]);
    return this.renderer.render('table', {
      label: 'Batches',
      header: ['Batch', 'Status', 'Progress', 'Started (UTC)'],
      rows,
      empty_text: 'There are no batches.',
    });
  }
}
