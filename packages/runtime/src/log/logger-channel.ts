import { fillPlaceholders, toText } from '../common/placeholders.ts';
import type { Logger, LogLevel, LogRecord } from './log-record.ts';
import { redactSecrets } from './redact-secrets.ts';
import { currentRequestId } from './request-id.ts';

type Context = LogRecord['context'];

/** Writes to the log under one name. `@name` in a message stands for `name` or `'@name'` in the context. */
export class LoggerChannel {
  readonly #channel: string;
  readonly #logger: Logger;

  /** @internal */
  constructor(channel: string, logger: Logger) {
    this.#channel = channel;
    this.#logger = logger;
  }

  log(level: LogLevel, message: string, context: Context = {}): void {
    const shown = redactSecrets(context);
    this.#logger.log({
      time: Date.now(),
      level,
      channel: this.#channel,
      message: redactSecrets(fillPlaceholders(toText(message), shown)),
      context: shown,
      requestId: currentRequestId(),
    });
  }

  debug(message: string, context?: Context): void {
    this.log('debug', message, context);
  }

  info(message: string, context?: Context): void {
    this.log('info', message, context);
  }

  notice(message: string, context?: Context): void {
    this.log('notice', message, context);
  }

  warning(message: string, context?: Context): void {
    this.log('warning', message, context);
  }

  error(message: string, context?: Context): void {
    this.log('error', message, context);
  }

  critical(message: string, context?: Context): void {
    this.log('critical', message, context);
  }

  alert(message: string, context?: Context): void {
    this.log('alert', message, context);
  }

  emergency(message: string, context?: Context): void {
    this.log('emergency', message, context);
  }
}
