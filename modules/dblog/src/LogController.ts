import { html, LOG_LEVELS, type LogLevel, type Markup, type Request, type RouteParams, t } from '@mortise/core';
import { Filters, Pager, type Renderer, time } from '@mortise/module-system';
import type { DbLog } from './DbLog.ts';

const PAGE_SIZE = 50;

export class LogController {
  static inject = ['logger.dblog', 'renderer'];

  constructor(
    private readonly log: DbLog,
    private readonly renderer: Renderer,
  ) {}

  async overview(_: RouteParams, request: Request): Promise<Markup> {
    const toOptions = (values: readonly string[]): Map<string, string> =>
      new Map(values.map((value) => [value, value]));
    const filters = new Filters(request, {
      channel: { label: 'Channel', options: toOptions(await this.log.listChannels()) },
      level: { label: 'At least', options: toOptions(LOG_LEVELS) },
    });
    const pager = new Pager(request, PAGE_SIZE);
    const entries = await this.log.list({
      channel: filters.get('channel'),
      level: filters.get('level') as LogLevel | undefined,
      offset: pager.offset,
      limit: pager.limit,
    });
    const rows = pager
      .take(entries)
      .map(({ time: at, level, channel, message, stack }) => [
        html`${message}${stack !== '' && html`<details><summary>${t('Stack trace')}</summary><pre>${stack}</pre></details>`}`,
        html`<span class="badge ${toneOf(level)}">${level}</span>`,
        channel,
        time(at),
      ]);
    const table = this.renderer.render('table', {
      label: 'Log',
      header: ['Message', 'Level', 'Channel', 'Time (UTC)'],
      rows,
      empty_text: 'There are no such records.',
    });
    return html`${filters.render(this.renderer)}${table}${pager.render(this.renderer)}`;
  }
}

function toneOf(level: LogLevel): string {
  if (level === 'warning') return 'warning';
  return LOG_LEVELS.indexOf(level) > LOG_LEVELS.indexOf('warning') ? 'error' : '';
}
