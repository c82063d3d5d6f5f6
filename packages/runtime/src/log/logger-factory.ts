import type { Logger, LogRecord } from './log-record.ts';
import { LoggerChannel } from './logger-channel.ts';

/** Gives logger channels, whose records go to standard error and to every service tagged `logger`. */
export class LoggerFactory {
  readonly #stream: Logger;
  readonly #loggers: Iterable<Logger>;
  #writing = false;

  /** @internal */
  constructor(stream: Logger, loggers: Iterable<Logger>) {
    this.#stream = stream;
    this.#loggers = loggers;
  }

  get(channel: string): LoggerChannel {
    return new LoggerChannel(channel, { log: (record) => this.#write(record) });
  }

  /** Logging never throws, and a logger that logs does not hear itself. */
  #write(record: LogRecord): void {
    this.#stream.log(record);
    if (this.#writing) return;
    const report = (error: unknown): void =>
      new LoggerChannel('system', this.#stream).error('A logger failed: @error', { error });
    this.#writing = true;
    try {
      for (const logger of this.#loggers) {
        try {
          const result = logger.log(record);
          if (result instanceof Promise) result.catch(report);
        } catch (error) {
          report(error);
        }
      }
    } catch (error) {
      report(error);
    } finally {
      this.#writing = false;
    }
  }
}
