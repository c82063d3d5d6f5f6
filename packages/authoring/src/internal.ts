// Plumbing for the `mortise` command, which is released together with this package. It may change in any release.
export type { DevOptions } from './dev/dev-server.ts';
