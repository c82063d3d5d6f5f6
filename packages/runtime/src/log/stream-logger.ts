import { createRequire } from 'node:module';
import type Pino from 'pino';
import { LOG_LEVELS, type Logger, type LogLevel, type LogRecord } from './log-record.ts';
import { currentTraceId } from './tracing.ts';

export type LogSettings = Readonly<{ level: LogLevel | 'silent'; format: 'auto' | 'json' | 'text' }>;

/** Writes records to standard error: JSON lines through pino, or short text for a person at a terminal. */
export class StreamLogger implements Logger {
  readonly #threshold: number;
  readonly #asText: boolean;
  readonly #onLog: ((record: LogRecord) => void) | undefined;
  #pino: Pino.Logger<LogLevel, true> | undefined;

  constructor({ level, format }: LogSettings, onLog: ((record: LogRecord) => void) | undefined) {
    this.#threshold = level === 'silent' ? Infinity : LOG_LEVELS.indexOf(level);
    this.#asText = format === 'text' || (format === 'auto' && process.stderr.isTTY);
    this.#onLog = onLog;
  }

  log(record: LogRecord): void {
    this.#onLog?.(record);
    const { time, level, channel, message, context, requestId } = record;
    if (LOG_LEVELS.indexOf(level) < this.#threshold) return;
    const entries = Object.entries(context);
    const error = entries.find(([, value]) => value instanceof Error)?.[1] as Error | undefined;
    if (this.#asText) {
      const frames = error && !('hint' in error) ? (error.stack?.match(/\n {4}at .*/g) ?? []).join('') : '';
      process.stderr.write(
        `${new Date(time).toTimeString().slice(0, 8)} ${level} ${printable(`${channel}: ${message}${frames}`)}\n`,
      );
      return;
    }
    const others = entries.filter(([, value]) => value !== error);
    const fields = {
      channel,
      request_id: requestId,
      trace_id: currentTraceId(),
      context: others.length > 0 ? Object.fromEntries(others) : undefined,
      err: error,
    };
    (this.#pino ??= createPino())[level](fields, '%s', message);
  }
}

/** Users' text must not steer the terminal, or pass for a line of its own. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) =>
    character === '\n'
      ? '\n    '
      : JSON.stringify(character)
          .slice(1, -1)
          .replace(/\p{Cc}/u, '?'),
  );
}

/** Loaded with the first record, as most commands write none. */
function createPino(): Pino.Logger<LogLevel, true> {
  const pino = createRequire(import.meta.url)('pino') as typeof Pino;
  return pino<LogLevel, true>(
    {
      customLevels: Object.fromEntries(LOG_LEVELS.map((level, index) => [level, 20 + index * 5])) as Record<
        LogLevel,
        number
      >,
      useOnlyCustomLevels: true,
      level: 'debug',
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    process.stderr,
  );
}
