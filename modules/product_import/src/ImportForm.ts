import { existsSync } from 'node:fs';
import { t, Url } from '@mortise/core';
import type { Batches } from '@mortise/module-batch';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Importer } from './Importer.ts';
import { isCurrency } from './Reader/prices.ts';
import { isUrl } from './Reader/SourceReader.ts';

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
      currency: {
        type: 'textfield',
        title: 'Currency',
        description: 'Such as EUR, if not the usual one.',
        maxLength: 3,
      },
      decimal: {
        type: 'select',
        title: 'Decimal mark',
        options: { '': 'As the file shows', '.': 'Point', ',': 'Comma' },
        defaultValue: '',
      },
      dry_run: { type: 'checkbox', title: 'Only say what would happen' },
      force: { type: 'checkbox', title: 'Write unchanged products too' },
      start: { type: 'submit', title: 'Import' },
    };
  }

  override validateForm(state: FormState): void {
    const [source, currency] = [state.getValue('source').trim(), state.getValue('currency').toUpperCase()];
    if (!isUrl(source) && !existsSync(source)) state.setError('source', t('There is no file @source.', { source }));
    if (currency !== '' && !isCurrency(currency))
      state.setError('currency', t('@currency is not the code of a currency.', { currency }));
  }

  async submitForm(state: FormState): Promise<void> {
    const batch = await this.importer.createBatch(state.getValue('source').trim(), {
      currency: state.getValue('currency') || undefined,
      decimal: state.getValue<'.' | ',' | ''>('decimal') || undefined,
      dryRun: state.getValue<boolean>('dry_run'),
      force: state.getValue<boolean>('force'),
    });
    await this.batches.enqueue(batch);
    state.setRedirect(Url.fromRoute('batch.progress', { batch }));
  }
}
