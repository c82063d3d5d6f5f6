import { resolve } from 'node:path';
import { type ConfigFactory, MortiseError } from '@mortise/core';
import type { Batch, Batches } from '@mortise/module-batch';
import type { ImportOptions, ImportReport } from './dto.ts';
import { isCurrency } from './Reader/prices.ts';
import { isUrl } from './Reader/SourceReader.ts';
import type { Staging } from './Staging.ts';

/** What the three steps share. `staged` is how the second hands over to the third. */
export type ImportResults = { report: ImportReport; staged: { reading: string; chunks: number } };

type Given = { [Key in keyof ImportOptions]?: ImportOptions[Key] | undefined };

const TITLE = 'Product import';

/** Imports products from a CSV file or a JSON API. */
export class Importer {
  constructor(
    private readonly batches: Batches,
    private readonly config: ConfigFactory,
    private readonly staging: Staging,
  ) {}

  /** Runs the whole import in this process, and returns its report. */
  async import(source: string, given: Given = {}, onProgress?: (batch: Batch<unknown>) => void): Promise<ImportReport> {
    const id = await this.createBatch(source, given);
    try {
      return (await this.batches.run<ImportResults>(id, onProgress && { onProgress })).results.report;
    } finally {
      await this.#discard(id);
    }
  }

  /**
   * Creates the import's batch without starting it, and returns its id. Defaults come from `product_import.settings`.
   */
  async createBatch(source: string, given: Given = {}): Promise<string> {
    const settings = this.config.get('product_import.settings').get();
    const options: ImportOptions = {
      ...given,
      source: isUrl(source) ? source : resolve(source),
      store: given.store ?? settings.store,
      currency: (given.currency ?? settings.currency).toUpperCase(),
      dryRun: given.dryRun ?? false,
      force: given.force ?? false,
      columns: { ...settings.columns, ...given.columns },
      defaults: (['store', 'currency'] as const).filter((name) => given[name] === undefined),
    };
    if (!isCurrency(options.currency)) {
      throw new MortiseError({
        code: 'IMPORT_UNKNOWN_CURRENCY',
        message: `"${options.currency}" is not a currency.`,
        hint: 'Give its ISO code, such as EUR.',
      });
    }
    // An interrupted import of this source holds an older reading, which must not be written after this one.
    for (const { id, title, status, steps } of options.dryRun ? [] : await this.batches.list()) {
      if (title === TITLE && status !== 'finished' && (steps[0]!.data as ImportOptions).source === options.source)
        await this.#discard(id);
    }
    const steps = [
      { id: 'product_import_prepare', data: options, weight: 1 },
      { id: 'product_import_read', data: options, weight: 9 },
      { id: 'product_import_write', data: options, weight: 90 },
    ];
    return this.batches.create(TITLE, steps, {
      report: { created: 0, updated: 0, unchanged: 0, failed: 0, errors: [], warnings: [] },
    });
  }

  async #discard(id: string): Promise<void> {
    await this.batches.delete(id);
    await this.staging.clear(id);
  }
}
