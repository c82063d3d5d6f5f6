import type { Command, CommandInput, CommandOutput } from '@mortise/core';
import type { Reindexer } from '../../changes/Reindexer.ts';

const REPORT_EVERY_MS = 2000;

/** A running site does the same in the background. */
export class ReindexCommand implements Command {
  static definition = { id: 'entity:index', description: 'Finish indexing the fields that have been added or changed' };
  static inject = ['entity.reindexer'];

  constructor(private readonly reindexer: Reindexer) {}

  async execute(_: CommandInput, output: CommandOutput): Promise<void> {
    let reported = performance.now();
    for (const type of this.reindexer.findUnfinished()) {
      await this.reindexer.finish(type, async () => {
        if (performance.now() - reported < REPORT_EVERY_MS) return;
        reported = performance.now();
        output.line(`${type}: ${Math.floor((await this.reindexer.progressOf(type)) * 100)}%`);
      });
    }
    output.line('Every field is indexed.');
  }
}
