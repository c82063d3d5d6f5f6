import { AccessResult, type Account } from '@mortise/core';
import { ConditionGroup, EntityAccessHandler, type Field } from '@mortise/module-entity';
import { GIVES_ROLES } from './Roles.ts';
import type { UserBase } from './UserBase.ts';

const PRIVATE = ['mail', 'status', 'roles', 'changed'];

/** Decides who may view and change accounts and their fields. */
export class UserAccess extends EntityAccessHandler<UserBase> {
  override readonly hasPublicLabels = true;

  override access(user: UserBase, operation: string, account: Account): AccessResult {
    // Anyone who can set an account's password or create its tokens gains all of its permissions.
    if (operation !== 'view' && user.hasPermission(GIVES_ROLES) && !account.hasPermission(GIVES_ROLES))
      return AccessResult.forbidden('The account can give roles, and the one that would change it cannot.');
    if (user.id !== account.id || account.isAnonymous()) return super.access(user, operation, account);
    // Otherwise the last administrator could lock everyone out.
    return operation === 'delete'
      ? AccessResult.forbidden('Nobody deletes their own account.')
      : AccessResult.allowedIf(operation === 'view' || operation === 'update');
  }

  override queryAccess(account: Account): ConditionGroup | boolean {
    const others = super.queryAccess(account);
    if (others === true || account.isAnonymous()) return others;
    const own = new ConditionGroup('OR').condition('id', account.id);
    return others ? own.condition(others) : own;
  }

  override fieldAccess(operation: 'view' | 'edit', field: Field, account: Account, user?: UserBase): boolean {
    const { name } = field;
    const isOwn = account.isAuthenticated() && user?.id === account.id;
    if (!super.fieldAccess(operation, field, account, user)) return false;
    if (operation === 'view') return !PRIVATE.includes(name) || isOwn || this.isAdmin(account);
    if (name === 'roles') return account.hasPermission(GIVES_ROLES);
    // Users change their own in the account form, which asks for the current password.
    if (name === 'mail' || name === 'pass' || name === 'status') return this.isAdmin(account) && !isOwn;
    return name !== 'name' || this.isAdmin(account);
  }
}
