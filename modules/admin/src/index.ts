import type { MaybePromise } from '@mortise/core';
import type {} from '@mortise/module-user';
import type { Requirement } from './Form/StatusForm.ts';

export type { Requirement };

declare module '@mortise/core' {
  interface HookMap {
    /** Adds lines to the status page. */
    requirements(): MaybePromise<readonly Requirement[]>;
  }
}
