import { type Command, type CommandInput, type CommandOutput, MortiseError } from '@mortise/core';
import { showProgress } from '@mortise/module-batch';
import { describeProblem, describeReport } from '../../dto.ts';
import type { Importer } from '../../Importer.ts';

export class ImportCommand implements Command {
  static definition = {
    id: 'product:import',
    description: 'Import products, writing only those that have changed',
    arguments: { '<source>': 'A CSV file, or the URL of a JSON API' },
    options: {
      '--dry-run': 'Say what would happen, and keep nothing',
      '--force': 'Write unchanged products too',
      '--currency <code>': 'The default is that of product_import.settings',
      '--columns <pairs>': 'Which CSV column holds what, as in id=Artikel,price=Preis',
      '--encoding <name>': 'Of a CSV file that is not Unicode, such as windows-1251',
      '--decimal <mark>': 'point or comma, for prices such as 1.250',
      '--json': 'Print JSON',
    },
  };
  static inject = ['product_import.importer'];

  constructor(private readonly importer: Importer) {}

  async execute(input: CommandInput, output: CommandOutput): Promise<number> {
    const { source = '', currency, encoding, decimal, columns } = input as Record<string, string | undefined>;
    const options = {
      dryRun: input.dryRun === true,
      force: input.force === true,
      currency,
      encoding,
      decimal: readMark(decimal),
      columns: readPairs(columns),
    };
    const report = await this.importer.import(source, options, showProgress());
    for (const line of [...report.warnings, ...report.errors.map(describeProblem)]) output.warn(line);
    output.result(report, () =>
      output.line(`${options.dryRun ? 'Dry run, so nothing was kept: ' : ''}${describeReport(report)}`),
    );
    return report.failed > 0 ? 1 : 0;
  }
}

function readMark(text: string | undefined): '.' | ',' | undefined {
  if (text === undefined) return undefined;
  if (text === 'point' || text === '.') return '.';
  if (text === 'comma' || text === ',') return ',';
  throw new MortiseError({
    code: 'CLI_INVALID_OPTION',
    message: `--decimal cannot be "${text}".`,
    hint: 'Write point or comma.',
  });
}

function readPairs(text = ''): Record<string, string> {
  const pairs = text
    .split(',')
    .filter(Boolean)
    .map((pair) => /^\s*(\w+)\s*=(.+)$/.exec(pair)?.slice(1));
  if (pairs.every((pair) => pair !== undefined)) return Object.fromEntries(pairs) as Record<string, string>;
  throw new MortiseError({
    code: 'CLI_INVALID_OPTION',
    message: `--columns cannot be "${text}".`,
    hint: 'Write it as id=Artikel,price=Preis.',
  });
}
