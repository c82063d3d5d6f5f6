import { AsyncLocalStorage } from 'node:async_hooks';
import type { Account, Request, RequestStack } from '@mortise/core';
import type { Roles } from './Roles.ts';

const ANONYMOUS_ROLES: readonly string[] = Object.freeze(['anonymous']);

// One storage for all builds: on Node 20 each storage adds work to every promise, for good.
const switched = new AsyncLocalStorage<
  Readonly<{ owner: CurrentUser; request: Request | undefined; account: Account }>
>();

/** Whoever made the request that the calling code is working for. Outside a request, that is nobody. */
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

  /** The one that it stands for at the moment, to keep beyond the request. */
  getAccount(): Account {
    const request = this.requests.getMainRequest();
    const frame = switched.getStore();
    if (frame?.owner === this && frame.request === request) return frame.account;
    return (request && this.#accounts.get(request)) ?? this.#anonymous;
  }

  /** For the rest of the request. A module with its own way to authenticate calls it above priority 300. */
  setAccount(account: Account | undefined): void {
    const request = this.requests.getMainRequest();
    if (!request) throw new TypeError('There is no request to set the account for. Use runAs().');
    this.#accounts.set(request, this.#resolve(account));
  }

  /** Runs `work` as another account, or as nobody, in a request or outside one. */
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
