import type { DbLog } from './DbLog.ts';

export type { DbLog, LogEntry } from './DbLog.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Stores log records in the database, and lists them for the log page and `mortise log:show`. */
    'logger.dblog': DbLog;
  }
}
