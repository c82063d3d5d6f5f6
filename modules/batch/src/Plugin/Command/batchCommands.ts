import type { Command, CommandInput, CommandOutput } from '@mortise/core';
import type { Batches } from '../../Batches.ts';
import { showProgress } from '../../showProgress.ts';

export class ListCommand implements Command {
  static definition = {
    id: 'batch:list',
    description: 'List batches and how far they have got',
    options: { '--json': 'Print JSON' },
  };
  static inject = ['batch'];

  constructor(private readonly batches: Batches) {}

  async execute(_: CommandInput, output: CommandOutput): Promise<void> {
    const rows = (await this.batches.list()).map(({ id, title, status, progress, message }) => ({
      id,
      title,
      status,
      percent: Math.floor(progress * 100),
      message,
    }));
    output.result(rows, () => (rows.length > 0 ? output.table(rows) : output.line('There are no batches.')));
  }
}

export class RunCommand implements Command {
  static definition = {
    id: 'batch:run',
    description: 'Carry a batch on from where it stopped',
    arguments: { '<id>': 'As batch:list shows it' },
    options: { '--json': 'Print JSON' },
  };
  static inject = ['batch'];

  constructor(private readonly batches: Batches) {}

  async execute({ id }: CommandInput, output: CommandOutput): Promise<void> {
    const { title, message, results } = await this.batches.run(String(id), { onProgress: showProgress() });
    output.result(results, () => output.line(`${title} has finished. ${message}`));
  }
}
