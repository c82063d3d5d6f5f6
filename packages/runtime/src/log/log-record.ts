/** From the least severe to the most. */
export const LOG_LEVELS = ['debug', 'info', 'notice', 'warning', 'error', 'critical', 'alert', 'emergency'] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];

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
