import type { LoggerFactory, ModuleHandler, Request, RequestStack, Response } from '@mortise/core';
import type { CurrentUser } from './CurrentUser.ts';
import type { Token, Tokens } from './Tokens.ts';
import type { User } from './Plugin/EntityType/User.ts';

type Session = Readonly<{ secret: string; token: Token }>;

export const SESSION_COOKIE = 'mortise_session';
const BY_LINK = 'link';
const LINK_TRUST_MS = 30 * 60 * 1000;

/**
 * Logs accounts in and out. Anonymous visitors have no session. The cookie holds a random secret, and the database its
 * hash.
 */
export class Sessions {
  readonly #open = new WeakMap<Request, Session>();
  /** The cookie that the response has to set; '' clears it. */
  readonly #cookies = new WeakMap<Request, string>();

  constructor(
    private readonly tokens: Tokens,
    private readonly currentUser: CurrentUser,
    private readonly requests: RequestStack,
    private readonly modules: ModuleHandler,
    private readonly loggers: LoggerFactory,
    private readonly lifetime: number,
  ) {}

  /** Logs the account in. It always starts a new session, which prevents session fixation. */
  async logIn(user: User, { byLink = false }: Readonly<{ byLink?: boolean }> = {}): Promise<void> {
    await this.#end();
    await this.#start(user, byLink ? BY_LINK : '');
    this.loggers.get('user').info('@name has logged in.', { name: user.name });
    await this.modules.invokeAll('userLogin', [user]);
  }

  async logOut(): Promise<void> {
    const account = this.currentUser.getAccount();
    await this.#end();
    this.currentUser.setAccount(undefined);
    await this.modules.invokeAll('userLogout', [account]);
  }

  /** @internal Keeps someone logged in whose new password has just ended all their sessions. */
  renew(user: User): Promise<void> {
    return this.#start(user, '');
  }

  /** @internal Whether a one-time link has just opened it, which stands in for the password. */
  isFreshFromLink(): boolean {
    const token = this.#current()?.token;
    return token?.label === BY_LINK && Date.now() - token.createdAt < LINK_TRUST_MS;
  }

  /** @internal Undefined unless the cookie is what authenticates the request. */
  getSecret(): string | undefined {
    return this.#current()?.secret;
  }

  /** @internal Takes up the session that the cookie names, if its account may still log in. */
  async resume(
    request: Request,
    secret: string,
    loadActive: (uid: number) => Promise<User | undefined>,
  ): Promise<User | undefined> {
    const token = await this.tokens.find('session', secret);
    const user = token && (await loadActive(token.uid));
    if (!token || !user) return void this.#cookies.set(request, '');
    this.#open.set(request, { secret, token });
    // Writing on every request would be slow, so the expiry is extended only after a tenth of the lifetime.
    if (token.expiresAt! - Date.now() < this.lifetime * 900) {
      await this.tokens.extend(secret, this.lifetime);
      this.#cookies.set(request, secret);
    }
    return user;
  }

  /** @internal */
  setCookie(request: Request, response: Response): void {
    const secret = this.#cookies.get(request);
    if (secret === undefined) return;
    response.setCookie(SESSION_COOKIE, secret, {
      maxAge: secret === '' ? 0 : this.lifetime,
      secure: request.origin.startsWith('https:'),
    });
  }

  async #start(user: User, label: string): Promise<void> {
    this.currentUser.setAccount(user);
    const request = this.requests.getMainRequest()!;
    const secret = await this.tokens.create('session', user.id, { label, lifetime: this.lifetime });
    this.#open.set(request, { secret, token: (await this.tokens.find('session', secret))! });
    this.#cookies.set(request, secret);
  }

  async #end(): Promise<void> {
    const session = this.#current();
    if (!session) return;
    await this.tokens.revoke(session.token);
    const request = this.requests.getMainRequest()!;
    this.#open.delete(request);
    this.#cookies.set(request, '');
  }

  #current(): Session | undefined {
    const request = this.requests.getMainRequest();
    return request && this.#open.get(request);
  }
}
