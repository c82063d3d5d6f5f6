import type { DbLog } from './DbLog.ts';

export type { DbLog, LogEntry } from './DbLog.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    'logger.dblog': DbLog;
  }
}
