import { randomUUID } from 'node:crypto';
import type { EventDispatcher } from '@mortise/core';
import type { BatchContext, BatchStep } from '@mortise/module-batch';
import { addFailure, addWarning, type ImportOptions, type ProductDto, type ProductReader } from '../../dto.ts';
import { ReadEvent } from '../../events.ts';
import type { ImportResults } from '../../Importer.ts';
import type { Staged, Staging } from '../../Staging.ts';
import { states } from '../../stated.ts';

/** One chunk is later written in one transaction, which other writers have to wait for. */
const CHUNK_SIZE = 200;
/** A chunk is stored as one value, which has to fit in a database's packet. */
const CHUNK_TEXT_LENGTH = 1_000_000;

/** Reads the whole source before anything is written, so that one which breaks off changes nothing. */
export class ReadStep implements BatchStep<ImportOptions, ImportResults['staged']> {
  static definition = { id: 'product_import_read' };
  static inject = ['product_import.reader', 'product_import.staging', 'event_dispatcher'];

  constructor(
    private readonly reader: ProductReader,
    private readonly staging: Staging,
    private readonly dispatcher: EventDispatcher,
  ) {}

  async prepare(
    options: ImportOptions,
    { batchId, results: { report } }: BatchContext<object, ImportResults>,
  ): Promise<ImportResults['staged']> {
    const staged = { reading: randomUUID(), chunks: 0 };
    const read: Staged[] = [];
    const stage = async (items: readonly Staged[]): Promise<void> => {
      const event = await this.dispatcher.dispatch(
        new ReadEvent(
          items.map(({ product }) => product),
          options,
        ),
      );
      const wanted = items.filter(({ product }) => event.isChanged(product));
      report.unchanged += items.length - wanted.length;
      if (wanted.length > 0) await this.staging.add(batchId, staged.reading, staged.chunks++, wanted);
    };

    const ids = new Set<string>();
    for await (const result of this.reader.read(options, (text) => addWarning(report, text))) {
      const reason = 'product' in result ? check(result.product, ids) : undefined;
      if ('problems' in result) addFailure(report, result.problems);
      else if (reason !== undefined)
        addFailure(report, [{ ...result.place, id: result.product.id.slice(0, 60), reason }]);
      else if (read.push(result) === CHUNK_SIZE || textLengthOf(read) > CHUNK_TEXT_LENGTH) await stage(read.splice(0));
    }
    if (read.length > 0) await stage(read);
    return staged;
  }

  process(_: ImportOptions, context: BatchContext<object, ImportResults>, staged: ImportResults['staged']): void {
    context.results.staged = staged;
    context.message = 'Writing products';
  }
}

function textLengthOf(items: readonly Staged[]): number {
  return items.reduce((sum, { product }) => sum + product.body.length, 0);
}

function check(product: ProductDto, ids: Set<string>): string | undefined {
  const { id, title, variations } = product;
  if (id === '' || id.length > 255 || /[\p{Cc}\p{Surrogate}]/u.test(id))
    return 'Its id has to be plain text of 1 to 255 characters.';
  if (ids.size === ids.add(id).size) return 'An earlier product has the same id.';
  if (title === '' && states(product, 'title')) return 'It has no title.';
  return variations.length === 0 && states(product, 'variations') ? 'It has no price.' : undefined;
}
