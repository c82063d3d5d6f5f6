export { Backups } from './backups.ts';
export { type ConfigDiff, Deployment, type ImportOptions, type ImportReport } from './deployment.ts';
