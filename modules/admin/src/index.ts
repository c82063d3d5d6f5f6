import type { MaybePromise } from '@mortise/core';
import type {} from '@mortise/module-user';
import type { Requirement } from './Form/StatusForm.ts';

export type { Requirement };

declare module '@mortise/core' {
  interface HookMap {
    /** Called each time the status page is shown. Return the lines that your module adds to it. */
    requirements(): MaybePromise<readonly Requirement[]>;
  }
}
