/** A visitor, logged in or anonymous, whose access is being checked. The user module supplies them. */
export interface Account {
  /** 0 for an anonymous visitor. */
  readonly id: number;
  isAnonymous(): boolean;
  isAuthenticated(): boolean;
  /** '' for an anonymous visitor. */
  getAccountName(): string;
  /** With `anonymous` or `authenticated`. */
  getRoles(): readonly string[];
  hasPermission(permission: string): boolean;
}
