import type { Account } from '@mortise/core';
import type { CurrentUser } from './CurrentUser.ts';

/** Gives blocks and their conditions the context `user`. */
export class CurrentUserContext {
  constructor(private readonly currentUser: CurrentUser) {}

  getContext(): Account {
    return this.currentUser.getAccount();
  }
}
