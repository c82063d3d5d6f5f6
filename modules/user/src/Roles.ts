import type { ConfigFactory } from '@mortise/core';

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

/** Everyone has one of these two, and neither is ever given. */
export const IMPLIED_ROLES: readonly string[] = ['anonymous', 'authenticated'];

/** The config objects `user.role.ID`. */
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

  /** Those that can be given to an account. */
  assignable(): Role[] {
    return [...this.all().values()].filter(({ id }) => !IMPLIED_ROLES.includes(id));
  }

  grant(roleIds: readonly string[], permission: string): boolean {
    const all = this.all();
    for (const id of roleIds) {
      const role = all.get(id);
      if (role && (role.isAdmin || role.permissions.has(permission))) return true;
    }
    return false;
  }
}
