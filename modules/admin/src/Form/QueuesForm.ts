import { formatPlural, type QueueFactory, type QueueRunner, redactSecrets } from '@mortise/core';
import { type Form, FormBase, type FormElements, type FormState } from '@mortise/module-form';
import { type Messenger, type Renderer, time } from '@mortise/module-system';
import { badge } from '../badge.ts';

const SHOWN_DEAD_LETTERS = 50;

export class QueuesForm extends FormBase {
  static inject = ['queue', 'queue.runner', 'renderer', 'messenger'];

  /** What each button retries. */
  readonly #retries = new Map<string, [queue: string, ids?: string[]]>();

  constructor(
    private readonly queues: QueueFactory,
    private readonly runner: QueueRunner,
    private readonly renderer: Renderer,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'admin_queues_form';
  }

  async buildForm(_: FormState, form: Form): Promise<FormElements> {
    const workers = [...this.runner.getDefinitions()].map(({ id }) => id);
    const elements: FormElements = {};
    const addButton = (title: string, queue: string, id?: string): string => {
      const name = `retry ${id ?? 'all'} ${queue}`;
      elements[name] = { type: 'submit', title, attributes: { 'aria-label': `${title} ${id ?? ''} ${queue}` } };
      this.#retries.set(name, id === undefined ? [queue] : [queue, [id]]);
      return name;
    };

    const rows = [];
    const failures = [];
    for (const name of [...new Set([...workers, ...(await this.queues.listQueues())])].toSorted()) {
      const queue = this.queues.get(name);
      const { ready, delayed, claimed, failed } = await queue.countItems();
      rows.push([
        workers.includes(name) ? name : [name, ' ', badge('No worker', 'warning')],
        ready,
        delayed,
        claimed,
        failed > 0 ? badge(failed, 'error') : 0,
      ]);
      if (failed === 0) continue;
      const items = redactSecrets(await queue.listFailed(SHOWN_DEAD_LETTERS)).map((item) => ({
        ...item,
        data: JSON.stringify(item.data),
        failed: time(item.failedAt),
        button: addButton('Retry', name, item.id),
      }));
      failures.push({ name, items, more: failed - items.length, button: addButton('Retry all', name) });
    }
    form.template = 'admin-queues';
    const header = ['Queue', 'Ready', 'Delayed', 'In progress', 'Dead letters'];
    form.variables = {
      failures,
      table: this.renderer.render('table', { label: 'Queues', header, rows, empty_text: 'No module has a queue.' }),
    };
    return elements;
  }

  async submitForm(state: FormState): Promise<void> {
    const [queue, ids] = this.#retries.get(state.button ?? '') ?? [];
    const count = queue === undefined ? 0 : await this.queues.get(queue).retryFailed(ids);
    this.messenger.addStatus(
      formatPlural(count, '1 item is back in its queue.', '@count items are back in their queue.'),
    );
  }
}
