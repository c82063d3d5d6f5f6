import { Url } from '@mortise/core';
import type { Batches } from '@mortise/module-batch';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Importer } from './Importer.ts';

export class ImportForm extends FormBase {
  static inject = ['product_import.importer', 'batch'];

  constructor(
    private readonly importer: Importer,
    private readonly batches: Batches,
  ) {
    super();
  }

  getFormId(): string {
    return 'product_import_form';
  }

  buildForm(): FormElements {
    return {
      source: {
        type: 'textfield',
        title: 'Source',
        description: 'The path of a CSV file on the server, or the URL of a JSON API.',
        required: true,
        maxLength: 2000,
      },
      dry_run: { type: 'checkbox', title: 'Only say what would happen' },
      force: { type: 'checkbox', title: 'Write unchanged products too' },
      start: { type: 'submit', title: 'Import' },
    };
  }

  async submitForm(state: FormState): Promise<void> {
    const batch = await this.importer.createBatch(state.getValue('source').trim(), {
      dryRun: state.getValue<boolean>('dry_run'),
      force: state.getValue<boolean>('force'),
    });
    await this.batches.enqueue(batch);
    state.setRedirect(Url.fromRoute('batch.progress', { batch }));
  }
}
