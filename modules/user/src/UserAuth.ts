import { type ConfigFactory, HttpError, type LoggerFactory, t } from '@mortise/core';
import type { EntityTypeManager } from '@mortise/module-entity';
import type { Flood } from './Flood.ts';
import { isOutdated, type Passwords } from './Passwords.ts';
import type { User } from './Plugin/EntityType/User.ts';

/** Checks usernames and passwords, within the rate limits of `user.settings`. */
export class UserAuth {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly passwords: Passwords,
    private readonly flood: Flood,
    private readonly config: ConfigFactory,
    private readonly loggers: LoggerFactory,
  ) {}

  /** Finds an account by its username, or else by its e-mail address. */
  async find(nameOrMail: string): Promise<User | undefined> {
    const storage = this.types.getStorage('user');
    const text = nameOrMail.trim().normalize();
    if (/[\p{Cc}\p{Surrogate}]/u.test(text)) return undefined;
    for (const key of ['name', 'mail'] as const) {
      const found = await storage.loadByProperties({ [key]: text });
      // Older accounts may differ only in a way that no longer counts, as Straße and Strasse do.
      if (found.length > 0) return found.find((user) => user[key]?.toLowerCase() === text.toLowerCase()) ?? found[0];
    }
    return undefined;
  }

  /**
   * Undefined for a wrong name or password, or a blocked account. Throws a 429 once the address has guessed too often.
   * An outdated hash is replaced, which saves the account. Pass `rehash: false` if you hold a copy that you will save.
   */
  async authenticate(
    name: string,
    password: string,
    clientIp = '',
    { rehash = true }: Readonly<{ rehash?: boolean }> = {},
  ): Promise<User | undefined> {
    const limits = this.config.get('user.settings').get('flood');
    const user = await this.find(name);
    // The key includes the IP address, so that nobody can lock out someone else. It uses the name as typed, so that a
    // 429 does not reveal which e-mail address belongs to a username.
    const guesser = `${name.trim().normalize().toLowerCase().replaceAll('ς', 'σ')} ${clientIp}`;
    // Attempts count before they are checked, so that many at once get no more. Those that worked raise the limit.
    const ipLimit = limits.ip_limit + (await this.flood.count('user.login_ip', clientIp));
    const allowed =
      (await this.flood.attempt('user.attempted_login_ip', clientIp, ipLimit, limits.ip_window)) &&
      (await this.flood.attempt('user.failed_login_user', guesser, limits.user_limit, limits.user_window));
    if (!allowed) throw new HttpError(429, t('There have been too many failed attempts to log in. Try again later.'));

    if ((await this.passwords.check(password, user?.pass)) && user?.status) {
      await this.flood.clear('user.failed_login_user', guesser);
      await this.flood.register('user.login_ip', clientIp, limits.ip_window);
      return rehash && isOutdated(user.pass) ? this.#rehash(user, password) : user;
    }
    this.loggers.get('user').notice('A login as @name from @address has failed.', {
      name: user?.name ?? 'an unknown account',
      address: clientIp || 'an unknown address',
    });
    return undefined;
  }

  /** The password is right, so an account that cannot be saved still logs in. */
  async #rehash(user: User, password: string): Promise<User | undefined> {
    const hash = await this.passwords.hash(password);
    if (isOutdated(hash)) return user;
    try {
      return await user.setRehashed(hash).save();
    } catch (error) {
      this.loggers.get('user').warning('The password of @name keeps its old hash: @error', { name: user.name, error });
      // Someone may have changed the account meanwhile.
      const stored = await this.types.getStorage('user').load(user.id);
      return stored?.status && (await this.passwords.check(password, stored.pass)) ? stored : undefined;
    }
  }
}
