/** The log levels, from the least severe to the most. */
export const LOG_LEVELS = ['debug', 'info', 'notice', 'warning', 'error', 'critical', 'alert', 'emergency'] as const;

/** The severity of a log record. */
export type LogLevel = (typeof LOG_LEVELS)[number];

/** One log entry, as services tagged `logger` receive it. */
export type LogRecord = Readonly<{
  /** In milliseconds since 1970. */
  time: number;
  level: LogLevel;
  channel: string;
  /** Plain text, with its placeholders filled in. */
  message: string;
  context: Readonly<Record<string, unknown>>;
  /** The request that it was written for, also by a queue worker later on. */
  requestId?: string | undefined;
}>;

/** A service tagged `logger`, which gets every record. */
export interface Logger {
  log(record: LogRecord): unknown;
}
