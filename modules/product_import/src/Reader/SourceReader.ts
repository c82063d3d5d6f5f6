import { MortiseError } from '@mortise/core';
import type { ImportOptions, ProductReader, ReadResult } from '../dto.ts';

/** Chooses the reader for a source: the JSON reader for a URL, and the CSV reader for a file. */
export class SourceReader implements ProductReader {
  constructor(
    private readonly csv: ProductReader,
    private readonly json: ProductReader,
  ) {}

  read(options: ImportOptions, warn: (text: string) => void): AsyncIterable<ReadResult> {
    return (isUrl(options.source) ? this.json : this.csv).read(options, warn);
  }
}

/** Any scheme counts, as another module's reader may know it. */
export function isUrl(source: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(source);
}

export function unreadable(message: string, hint: string, cause?: unknown): MortiseError {
  return new MortiseError({
    code: 'IMPORT_UNREADABLE_SOURCE',
    message,
    hint: `${hint} Then run the import again: no product was written.`,
    cause,
  });
}
