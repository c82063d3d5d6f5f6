import type { ProductReader } from './dto.ts';
import type { Importer } from './Importer.ts';
import type { Staging } from './Staging.ts';

export type { ImportOptions, ImportReport, ProductDto, ProductReader, ReadResult, VariationDto } from './dto.ts';
export { ReadEvent, WriteEvent } from './events.ts';
export type { Importer };

declare module '@mortise/core' {
  interface ServiceMap {
    /** Imports products from a CSV file or a JSON API, at once or as a batch. */
    'product_import.importer': Importer;
    /** Reads the products of an import's source. Decorate or replace it to support another format. */
    'product_import.reader': ProductReader;
    /** Plumbing: holds the products that an import has read until they are written. @internal */
    'product_import.staging': Staging;
  }

  interface ConfigMap {
    /**
     * The defaults of an import: the store's name, the currency code, and CSV headers by field name. `api` has the
     * number of attempts for each API request, and the retry delay and timeout in seconds.
     */
    'product_import.settings': {
      store: string;
      currency: string;
      columns: Record<string, string>;
      api: Record<'attempts' | 'retry_delay' | 'timeout', number>;
    };
  }
}
