import { type Account, NotFoundHttpError, t } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Renderer } from '@mortise/module-system';
import type { Batches } from './Batches.ts';

export class ProgressForm extends FormBase {
  static inject = ['batch', 'current_user', 'renderer'];

  constructor(
    private readonly batches: Batches,
    private readonly user: Account,
    private readonly renderer: Renderer,
  ) {
    super();
  }

  getFormId(): string {
    return 'batch_progress_form';
  }

  async buildForm({ params, request }: FormState): Promise<FormElements> {
    const batch = await this.batches.get(params.batch as string);
    if (!batch || (batch.owner !== this.user.id && !this.user.hasPermission('administer batches')))
      throw new NotFoundHttpError();
    request.attributes.set('_title', t(batch.title));
    if (batch.status === 'unfinished') request.attributes.set('_refresh', 2);
    const markup = this.renderer.render('batch-progress', { ...batch, percent: Math.floor(batch.progress * 100) });
    return {
      progress: { type: 'markup', markup },
      ...(batch.status !== 'finished' && { resume: { type: 'submit', title: 'Resume' } }),
    };
  }

  async submitForm({ params }: FormState): Promise<void> {
    await this.batches.enqueue(params.batch as string);
  }
}
