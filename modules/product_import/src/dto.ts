/** One variation, as read from a source. Prices are exact decimals as text, such as "19.90", or empty for none. */
export type VariationDto = {
  sku: string;
  /** Each as "Size: Large". */ options: string[];
  price: string;
  listPrice: string;
  stock: number | null;
  /**
   * As a product's `unstated`. A source that has only a regular price lacks `salePrice`, and one that has only a sale
   * price lacks `regularPrice`. Either gives the one that it has as `price`.
   */
  unstated?: ('sku' | 'options' | 'price' | 'listPrice' | 'stock' | 'regularPrice' | 'salePrice')[] | undefined;
  /** From a source that has only some of the options' names and values: those that it has, by position. */
  optionParts?: { name?: string | undefined; value?: string | undefined }[] | undefined;
};

/** One product, as read from a source and before it is written. */
export type ProductDto = {
  /** The source's id for the product, by which a later import finds it again. */
  id: string;
  title: string;
  /** Markdown, unless `bodyFormat` says otherwise. */
  body: string;
  bodyFormat?: 'html' | undefined;
  vendor: string;
  category: string;
  tags: string[];
  images: string[];
  published: boolean;
  currency: string;
  variations: VariationDto[];
  /**
   * The fields that the source has no column or key for. They are empty here, and an existing product keeps its values.
   * With `id`, the source does not tell products from variations, so a variation's SKU may identify the product.
   */
  unstated?: Exclude<keyof ProductDto, 'bodyFormat' | 'unstated'>[] | undefined;
};

/** Where in the source something is: a `line` of a file, or a `page` of an API. */
export type Place = Readonly<{ line?: number; page?: number }>;
export type ImportProblem = Place & Readonly<{ id: string; reason: string }>;

/** What a reader yields for each product: the product, or the reasons why it cannot be imported. */
export type ReadResult =
  | Readonly<{ product: ProductDto; place: Place }>
  | Readonly<{ problems: readonly ImportProblem[] }>;

/** The options of one import, with the defaults from `product_import.settings` filled in. */
export type ImportOptions = Readonly<{
  /** A file's path, or a URL. */
  source: string;
  store: string;
  currency: string;
  dryRun: boolean;
  force: boolean;
  /** For a CSV file: headers by the name of the field that they hold. */
  columns: Readonly<Record<string, string>>;
  /** For a CSV file whose encoding or decimal mark cannot be detected. */
  encoding?: string | undefined;
  decimal?: '.' | ',' | undefined;
  /** The options that came from the settings rather than the caller. They do not change an existing product. */
  defaults?: readonly ('store' | 'currency')[] | undefined;
}>;

/** Reads a source, as the service `product_import.reader`. If it throws, the import ends before anything is written. */
export interface ProductReader {
  read(options: ImportOptions, warn: (text: string) => void): AsyncIterable<ReadResult>;
}

/** The result of an import: how many products had each outcome, and the errors and warnings. */
export type ImportReport = {
  created: number;
  updated: number;
  unchanged: number;
  failed: number;
  errors: ImportProblem[];
  warnings: string[];
};

const MAX_ERRORS = 1000;
const MAX_WARNINGS = 1000;

export function addWarning({ warnings }: ImportReport, text: string): void {
  if (warnings.length < MAX_WARNINGS) warnings.push(text);
  else warnings[MAX_WARNINGS] = `Only the first ${MAX_WARNINGS} warnings are listed.`;
}

export function addFailure(report: ImportReport, problems: readonly ImportProblem[]): void {
  report.failed++;
  report.errors.push(...problems.slice(0, MAX_ERRORS - report.errors.length));
}

export function describeReport({ created, updated, unchanged, failed }: ImportReport): string {
  return `${created} created, ${updated} updated, ${unchanged} unchanged, ${failed} failed.`;
}

export function describeProblem({ line, page, id, reason }: ImportProblem): string {
  return `${line === undefined ? `Page ${page ?? '?'}` : `Line ${line}`}${id && ` (${id})`}: ${reason}`;
}
