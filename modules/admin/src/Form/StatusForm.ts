import { type Container, formatPlural, html, type Markup, t } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import { time } from '@mortise/module-system';
import { badge } from '../badge.ts';

/** One line of the status page, as the `requirements` hook returns it. */
export type Requirement = Readonly<{
  title: string;
  value: string | Markup;
  severity?: 'warning' | 'error' | undefined;
}>;

const CRON_OVERDUE_SECONDS = 24 * 3600;

export class StatusForm extends FormBase {
  static inject = ['service_container'];

  constructor(private readonly container: Container) {
    super();
  }

  getFormId(): string {
    return 'admin_status_form';
  }

  async buildForm(): Promise<FormElements> {
    const lines = [
      ...(await this.#own()),
      ...this.container
        .get('router.addresses')
        .describeClashes()
        .map((value): Requirement => ({ title: 'Address clash', value, severity: 'warning' })),
      ...(await this.container.get('module_handler').invokeAll('requirements')).flat(),
    ];
    const facts = lines.map(({ title, value, severity }) => [
      title,
      html`${severity && html`${badge(t(severity === 'error' ? 'Error' : 'Warning'), severity)} `}${value}`,
    ]);
    const elements: FormElements = {
      facts: { type: 'markup', markup: this.container.get('renderer').render('facts', { facts }) },
    };
    if (this.container.get('current_user').hasPermission('administer site configuration'))
      elements.cron = { type: 'submit', title: 'Run cron' };
    return elements;
  }

  async submitForm(state: FormState): Promise<void> {
    if (state.button !== 'cron') return;
    const users = this.container.get('current_user');
    // Hooks and workers must not act with the rights of whoever pressed the button.
    const report = await users.runAs(undefined, () => this.container.get('cron').run());
    const messenger = this.container.get('messenger');
    if (!report) messenger.addWarning(t('Cron is running already.'));
    else if (report.failures.length > 0)
      messenger.addError(t('Cron has run, but these failed: @list.', { list: report.failures.join(', ') }));
    else messenger.addStatus(t('Cron has run.'));
  }

  async #own(): Promise<Requirement[]> {
    const { container } = this;
    const { debug, base_url: baseUrl, database } = container.get('settings');
    const lastCron = await container.get('cron').getLastRun();
    const isOverdue = container.get('datetime.time').getCurrentTime() - (lastCron ?? 0) > CRON_OVERDUE_SECONDS;
    const queues = container.get('queue');
    const counts = await Promise.all((await queues.listQueues()).map((name) => queues.get(name).countItems()));
    const [ready = 0, failed = 0] = (['ready', 'failed'] as const).map((key) =>
      counts.reduce((sum, each) => sum + each[key], 0),
    );
    return [
      { title: 'Node.js', value: process.versions.node },
      { title: 'Database', value: database.split(':')[0]! },
      {
        title: 'Modules',
        value: formatPlural(
          container.get('module_handler').getModuleList().length,
          '1 is enabled.',
          '@count are enabled.',
        ),
      },
      {
        title: 'Cron last ran (UTC)',
        value: lastCron === undefined ? t('Never') : time(lastCron * 1000),
        severity: isOverdue ? 'warning' : undefined,
      },
      {
        title: 'Queues',
        value: t('@ready ready, @failed failed.', { ready, failed }),
        severity: failed > 0 ? 'error' : undefined,
      },
      {
        title: 'Base URL',
        value: baseUrl ?? t('Not set. Before going live, set base_url in site.yml.'),
        severity: baseUrl === undefined ? 'warning' : undefined,
      },
      {
        title: 'Error pages',
        value: t(debug ? 'They show details to visitors. Turn debug off in site.yml.' : 'They show no details.'),
        severity: debug ? 'warning' : undefined,
      },
      { title: 'Memory of this process', value: `${Math.round(process.memoryUsage.rss() / 2 ** 20)} MB` },
    ];
  }
}
