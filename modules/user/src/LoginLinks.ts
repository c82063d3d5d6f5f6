import {
  type ConfigFactory,
  type Database,
  type KeyValueStore,
  type ServingEvent,
  SiteEvents,
  type SubscribedEvents,
  type UrlGenerator,
  type UrlOptions,
} from '@mortise/core';
import type { EntityTypeManager } from '@mortise/module-entity';
import type { Token, Tokens } from './Tokens.ts';
import type { User } from './Plugin/EntityType/User.ts';

const ORIGIN = 'user.last_origin';
/** The label of a token that a GET spends. */
const AT_ONCE = 'at once';

/** Creates one-time login links. A new site prints one, so it needs no default password. */
export class LoginLinks {
  constructor(
    private readonly tokens: Tokens,
    private readonly types: EntityTypeManager,
    private readonly urls: UrlGenerator,
    private readonly database: Database,
    private readonly config: ConfigFactory,
    private readonly state: KeyValueStore,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.SERVING]: 'onServing' };
  }

  /**
   * With `confirm`, the link shows a button that logs in, so that a mail filter or a preview cannot spend it.
   * That is the default for an absolute link, which is the kind that gets sent.
   */
  async create(user: User, options?: UrlOptions & Readonly<{ confirm?: boolean }>): Promise<string> {
    const token = await this.tokens.create('login', user.id, {
      label: (options?.confirm ?? options?.absolute) ? '' : AT_ONCE,
      lifetime: this.config.get('user.settings').get('link_lifetime'),
    });
    return this.urls.generate('user.reset', { token }, options);
  }

  /** @internal A link to print, which logs in at once. `base` is an origin, with or without the site's path. */
  async createAt(base: string, user: User): Promise<string> {
    const path = await this.create(user);
    const root = base.replace(/\/+$/, '');
    const ownPath = URL.canParse(root) ? new URL(root).pathname.replace(/\/$/, '') : '';
    return root + (path.startsWith(`${ownPath}/`) ? path.slice(ownPath.length) : path);
  }

  /** @internal Looks at a link without spending it. Undefined unless it would log in. */
  async find(secret: string): Promise<Readonly<{ token: Token; user: User; needsConfirming: boolean }> | undefined> {
    const token = await this.tokens.find('login', secret);
    const user = token && (await this.types.getStorage('user').load(token.uid));
    return token && user?.status ? { token, user, needsConfirming: token.label !== AT_ONCE } : undefined;
  }

  /** @internal Uses up the link and returns its account, or undefined if the link is no longer valid. */
  async redeem(secret: string): Promise<User | undefined> {
    const link = await this.find(secret);
    return link && (await this.tokens.revoke(link.token)) ? link.user : undefined;
  }

  /** @internal The first active administrator. A site that has none gets one, without a password. */
  findAdministrator(): Promise<User> {
    const storage = this.types.getStorage('user');
    return this.database.transaction(async () => {
      const [existing] = await storage
        .getQuery()
        .accessCheck(false)
        .condition('roles', 'administrator')
        .condition('status', true)
        .range(0, 1)
        .load();
      let name = 'admin';
      for (let number = 2; !existing && (await storage.loadByProperties({ name })).length > 0; number++)
        name = `admin${number}`;
      return existing ?? storage.create({ name, roles: ['administrator'] }).save();
    });
  }

  /** @internal Where a server last started. */
  lastOrigin(): Promise<string | undefined> {
    return this.state.get(ORIGIN) as Promise<string | undefined>;
  }

  /** @internal */
  async onServing({ origin, notices }: ServingEvent): Promise<void> {
    if ((await this.lastOrigin()) === origin) return;
    await this.database.transaction(async () => {
      await this.state.set(ORIGIN, origin);
      if (!(await this.state.setIfNotExists('user.first_link_shown', true))) return;
      const admin = await this.findAdministrator();
      notices.push(
        `Log in as ${admin.name} with this link, which works once. "mortise user:login" makes another.`,
        await this.createAt(origin, admin),
      );
    });
  }
}
