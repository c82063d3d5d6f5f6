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
    csrf_token: CsrfToken;
    current_user: CurrentUser;
    flood: Flood;
    password: Passwords;
    'user.auth': UserAuth;
    'user.login_links': LoginLinks;
    'user.permissions': Permissions;
    'user.roles': Roles;
    'user.sessions': Sessions;
    'user.tokens': Tokens;
  }

  interface ConfigMap {
    'user.settings': {
      link_lifetime: number;
      flood: Record<'ip_limit' | 'ip_window' | 'user_limit' | 'user_window', number>;
    };
  }

  interface HookMap {
    userLogin(user: User): MaybePromise<void>;
    userLogout(account: Account): MaybePromise<void>;
  }
}

declare module '@mortise/module-entity' {
  interface EntityMap {
    user: User;
  }
}
