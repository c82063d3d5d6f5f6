import type { ConfigFactory } from '@mortise/core';

/** A named set of permissions, from the config object `user.role.ID`. */
export type Role = Readonly<{
  id: string;
  label: string;
  /** Has every permission. */ isAdmin: boolean;
  permissions: ReadonlySet<string>;
}>;

type RoleConfig = Readonly<{
  label?: string;
  weight?: number;
  is_admin?: boolean;
  permissions?: readonly string[] | null;
}>;

const PREFIX = 'user.role.';
/** The permission that lets an account assign roles. */
export const GIVES_ROLES = 'administer permissions';

/** Every visitor has one of these two roles automatically, so neither is stored on an account. */
export const IMPLIED_ROLES: readonly string[] = ['anonymous', 'authenticated'];

/** Reads the site's roles from the config objects `user.role.ID`. */
export class Roles {
  /** By id, in the order of their weights. */
  readonly all: () => ReadonlyMap<string, Role>;

  constructor(config: ConfigFactory) {
    this.all = config.derive(() => {
      const stored = config
        .listAll(PREFIX)
        .map((name) => ({ ...(config.get(name).get() as RoleConfig), id: name.slice(PREFIX.length) }));
      return new Map(
        stored
          .toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0))
          .map(({ id, label = id, is_admin: isAdmin, permissions }) => [
            id,
            { id, label, isAdmin: isAdmin === true, permissions: new Set(permissions) },
          ]),
      );
    });
  }

  /** The roles that can be assigned to an account. */
  assignable(): Role[] {
    return [...this.all().values()].filter(({ id }) => !IMPLIED_ROLES.includes(id));
  }

  /** Whether any of the roles has the permission. */
  grant(roleIds: readonly string[], permission: string): boolean {
    const all = this.all();
    for (const id of roleIds) {
      const role = all.get(id);
      if (role && (role.isAdmin || role.permissions.has(permission))) return true;
    }
    return false;
  }
}
