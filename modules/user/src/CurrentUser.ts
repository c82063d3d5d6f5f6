import { AsyncLocalStorage } from 'node:async_hooks';
import type { Account, Request, RequestStack } from '@mortise/core';
import type { Roles } from './Roles.ts';

const ANONYMOUS_ROLES: readonly string[] = Object.freeze(['anonymous']);

// Shared by all builds: on Node 20, each AsyncLocalStorage permanently slows down every promise.
const switched = new AsyncLocalStorage<
  Readonly<{ owner: CurrentUser; request: Request | undefined; account: Account }>
>();

/** The account that made the current request. Outside a request it is the anonymous user. */
export class CurrentUser implements Account {
  readonly #accounts = new WeakMap<Request, Account>();
  readonly #anonymous: Account;

  constructor(
    private readonly requests: RequestStack,
    roles: Roles,
  ) {
    this.#anonymous = {
      id: 0,
      isAnonymous: () => true,
      isAuthenticated: () => false,
      getAccountName: () => '',
      getRoles: () => ANONYMOUS_ROLES,
      hasPermission: (permission) => roles.grant(ANONYMOUS_ROLES, permission),
    };
  }

  get id(): number {
    return this.getAccount().id;
  }

  isAnonymous(): boolean {
    return this.getAccount().isAnonymous();
  }

  isAuthenticated(): boolean {
    return this.getAccount().isAuthenticated();
  }

  getAccountName(): string {
    return this.getAccount().getAccountName();
  }

  getRoles(): readonly string[] {
    return this.getAccount().getRoles();
  }

  hasPermission(permission: string): boolean {
    return this.getAccount().hasPermission(permission);
  }

  /** Returns the underlying account, which you can keep after the request has ended. */
  getAccount(): Account {
    const request = this.requests.getMainRequest();
    const frame = switched.getStore();
    if (frame?.owner === this && frame.request === request) return frame.account;
    return (request && this.#accounts.get(request)) ?? this.#anonymous;
  }

  /**
   * Sets the account for the rest of the request. To add an authentication method, call this from a request listener
   * with a priority above 300.
   */
  setAccount(account: Account | undefined): void {
    const request = this.requests.getMainRequest();
    if (!request) throw new TypeError('There is no request to set the account for. Use runAs().');
    this.#accounts.set(request, this.#resolve(account));
  }

  /** Runs `work` as another account, or anonymously for undefined, in a request or outside one. */
  runAs<T>(account: Account | undefined, work: () => T): T {
    return switched.run(
      { owner: this, request: this.requests.getMainRequest(), account: this.#resolve(account) },
      work,
    );
  }

  #resolve(account: Account | undefined): Account {
    return account === this ? this.getAccount() : (account ?? this.#anonymous);
  }
}
