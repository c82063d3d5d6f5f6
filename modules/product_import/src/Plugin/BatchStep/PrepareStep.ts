import type { BatchContext, BatchStep } from '@mortise/module-batch';
import type { ImportOptions } from '../../dto.ts';
import type { ProductWriter } from '../../ProductWriter.ts';

export class PrepareStep implements BatchStep<ImportOptions> {
  static definition = { id: 'product_import_prepare' };
  static inject = ['product_import.writer'];

  constructor(private readonly writer: ProductWriter) {}

  async process(options: ImportOptions, context: BatchContext): Promise<void> {
    if (!options.dryRun) await this.writer.prepareStore(options);
    context.message = 'Reading the source';
  }
}
