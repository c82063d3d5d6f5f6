import {
  type Command,
  type CommandInput,
  type CommandOutput,
  LOG_LEVELS,
  type LogLevel,
  MortiseError,
} from '@mortise/core';
import type { DbLog } from '../../DbLog.ts';

export class ShowCommand implements Command {
  static definition = {
    id: 'log:show',
    aliases: ['ws', 'watchdog:show'],
    description: 'Show the newest log records',
    options: {
      '--count <number>': 'How many. The default is 20',
      '--level <level>': 'The least severe to show',
      '--channel <name>': 'Only this channel',
      '--json': 'Print JSON',
    },
  };
  static inject = ['logger.dblog'];

  constructor(private readonly log: DbLog) {}

  async execute({ count = '20', level = 'debug', channel }: CommandInput, output: CommandOutput): Promise<void> {
    if (!/^\d{1,9}$/.test(String(count))) throw invalid('count', count, 'Give a whole number.');
    if (!LOG_LEVELS.includes(level as LogLevel))
      throw invalid('level', level, `Use one of these levels: ${LOG_LEVELS.join(', ')}.`);
    const entries = await this.log.list({
      limit: Number(count),
      level: level as LogLevel,
      channel: channel as string | undefined,
    });
    output.result(entries, () => {
      if (entries.length === 0) output.line('There are no such records.');
      output.table(
        entries.toReversed().map((entry) => ({
          time: entry.time.slice(0, 19),
          level: entry.level,
          channel: entry.channel,
          message: entry.message,
        })),
      );
    });
  }
}

function invalid(option: string, value: unknown, hint: string): MortiseError {
  return new MortiseError({ code: 'CLI_INVALID_OPTION', message: `--${option} cannot be "${String(value)}".`, hint });
}
