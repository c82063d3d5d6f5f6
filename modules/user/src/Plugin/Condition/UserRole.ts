import type { Account } from '@mortise/core';

/** Holds if the user has one of the `roles`. */
export class UserRole {
  static definition = { id: 'user_role', label: 'Roles', contexts: ['user'] };

  constructor(private readonly settings: { roles?: readonly string[] }) {}

  evaluate(contexts: Readonly<Record<string, unknown>>): boolean {
    return (contexts.user as Account).getRoles().some((role) => [this.settings.roles].flat().includes(role));
  }
}
