import type { ProductReader } from './dto.ts';
import type { Importer } from './Importer.ts';
import type { Staging } from './Staging.ts';

export type { ImportOptions, ImportReport, ProductDto, ProductReader, ReadResult, VariationDto } from './dto.ts';
export { ReadEvent, WriteEvent } from './events.ts';
export type { Importer };

declare module '@mortise/core' {
  interface ServiceMap {
    'product_import.importer': Importer;
    'product_import.reader': ProductReader;
    /** @internal */
    'product_import.staging': Staging;
  }

  interface ConfigMap {
    'product_import.settings': {
      store: string;
      currency: string;
      columns: Record<string, string>;
      api: Record<'attempts' | 'retry_delay' | 'timeout', number>;
    };
  }
}
