import type { Database, EventDispatcher } from '@mortise/core';
import type { BatchContext, BatchStep } from '@mortise/module-batch';
import {
  addFailure,
  addWarning,
  describeProblem,
  describeReport,
  type ImportOptions,
  type ImportReport,
} from '../../dto.ts';
import { WriteEvent } from '../../events.ts';
import type { ImportResults } from '../../Importer.ts';
import type { ProductFinder } from '../../ProductFinder.ts';
import type { ProductWriter } from '../../ProductWriter.ts';
import type { Staged, Staging } from '../../Staging.ts';

const UNDO = new Error('A dry run keeps nothing.');

export class WriteStep implements BatchStep<ImportOptions> {
  static definition = { id: 'product_import_write' };
  static inject = [
    'product_import.writer',
    'product_import.staging',
    'event_dispatcher',
    'database',
    'product_import.finder',
  ];

  constructor(
    private readonly writer: ProductWriter,
    private readonly staging: Staging,
    private readonly dispatcher: EventDispatcher,
    private readonly database: Database,
    private readonly finder: ProductFinder,
  ) {}

  async process(options: ImportOptions, context: BatchContext<{ chunk: number }, ImportResults>): Promise<void> {
    const { report, staged } = context.results;
    const { chunk = 0 } = context.sandbox;
    if (chunk < staged.chunks) {
      const items = await this.staging.get(staged.reading, chunk);
      // A dry run really writes, so that it finds every fault that a real one would, and then rolls back.
      const write = async (): Promise<void> => {
        await this.#writeAll(items, options, report);
        if (options.dryRun) throw UNDO;
      };
      await this.database
        .transaction(write)
        .catch((error: unknown) => (error === UNDO ? undefined : Promise.reject(error as Error)));
    }
    context.sandbox.chunk = chunk + 1;
    context.finished = (chunk + 1) / Math.max(1, staged.chunks);
    context.message = describeReport(report);
    if (context.finished < 1) return;
    report.errors.sort((a, b) => (a.line ?? a.page ?? 0) - (b.line ?? b.page ?? 0));
    context.message = [context.message, ...report.warnings, ...report.errors.map(describeProblem)].join('\n');
    await this.staging.clear(context.batchId);
  }

  async #writeAll(items: readonly Staged[], options: ImportOptions, report: ImportReport): Promise<void> {
    const store = await this.writer.prepareStore(options);
    const currencies = new Map<string, number>();
    for (const code of new Set(items.map(({ product }) => product.currency)))
      currencies.set(code, await this.writer.prepareCurrency(code));
    const existing = await this.finder.find(items.map(({ product }) => product));

    for (const { product: read, place } of items) {
      try {
        const { product: stored, dto, warnings: noted = [] } = await existing(read);
        const warnings = [...noted];
        await this.database.transaction(async () => {
          const currency = currencies.get(dto.currency)!;
          const product = await this.writer.write(dto, stored, store, currency, { options, warnings });
          await this.dispatcher.dispatch(new WriteEvent(dto, product, options));
        });
        report[stored ? 'updated' : 'created']++;
        for (const reason of warnings) addWarning(report, describeProblem({ ...place, id: dto.id, reason }));
      } catch (error) {
        // If it is the database that has failed, the chunk's own commit fails too, and none of this counts.
        addFailure(report, [{ ...place, id: read.id, reason: error instanceof Error ? error.message : String(error) }]);
      }
    }
  }
}
