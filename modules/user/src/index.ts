import type { Account, MaybePromise } from '@mortise/core';
import type { CsrfToken } from './CsrfToken.ts';
import type { CurrentUser } from './CurrentUser.ts';
import type { Flood } from './Flood.ts';
import type { LoginLinks } from './LoginLinks.ts';
import type { Passwords } from './Passwords.ts';
import type { Permissions } from './Permissions.ts';
import type { User } from './Plugin/EntityType/User.ts';
import type { Roles } from './Roles.ts';
import type { Sessions } from './Sessions.ts';
import type { Tokens } from './Tokens.ts';
import type { UserAuth } from './UserAuth.ts';

export { CurrentUser } from './CurrentUser.ts';
export type { Permission, PermissionDeclaration } from './Permissions.ts';
export { User } from './Plugin/EntityType/User.ts';
export type { Role } from './Roles.ts';
export type { CsrfToken, Flood, LoginLinks, Passwords, Permissions, Roles, Sessions, Tokens, UserAuth };

declare module '@mortise/core' {
  interface ServiceMap {
    /** Creates and validates CSRF tokens for the current session. */
    csrf_token: CsrfToken;
    /** The account that made the current request. Outside a request it is the anonymous user. */
    current_user: CurrentUser;
    /** Rate limiting: counts attempts, such as failed logins, across all processes. */
    flood: Flood;
    /** Hashes passwords with scrypt, and checks a password against a hash. */
    password: Passwords;
    /** Checks a username and password, within the rate limits of `user.settings`. */
    'user.auth': UserAuth;
    /** Creates one-time login links. */
    'user.login_links': LoginLinks;
    /** Lists the permissions that the enabled modules declare. */
    'user.permissions': Permissions;
    /** Lists the site's roles, and checks whether they grant a permission. */
    'user.roles': Roles;
    /** Logs an account in or out in the current request. */
    'user.sessions': Sessions;
    /** Creates, finds and revokes the secrets behind sessions, API tokens and login links. */
    'user.tokens': Tokens;
  }

  interface ConfigMap {
    /**
     * `link_lifetime` is how long a login link stays valid. `flood` limits failed logins for each IP address, and for
     * each username from one address, within a time window. Times are in seconds.
     */
    'user.settings': {
      link_lifetime: number;
      flood: Record<'ip_limit' | 'ip_window' | 'user_limit' | 'user_window', number>;
    };
  }

  interface HookMap {
    /** Called after an account has logged in, by password or login link. It is not called for API tokens. */
    userLogin(user: User): MaybePromise<void>;
    /** Called after an account has logged out. The current user is already anonymous. */
    userLogout(account: Account): MaybePromise<void>;
  }
}

declare module '@mortise/module-entity' {
  interface EntityMap {
    /** An account that can log in. */
    user: User;
  }
}
