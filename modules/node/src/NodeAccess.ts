import { AccessResult, type Account } from '@mortise/core';
import { ConditionGroup, EntityAccessHandler } from '@mortise/module-entity';
import type { NodeBase } from './NodeBase.ts';

/** Decides who may view, create, edit, delete and revert nodes. */
export class NodeAccess extends EntityAccessHandler<NodeBase> {
  override access(node: NodeBase, operation: string, account: Account): AccessResult {
    if (this.isAdmin(account)) return AccessResult.allowed();
    if (!account.hasPermission('access content'))
      return AccessResult.forbidden('It takes the permission "access content".');
    return AccessResult.allowedIf(this.#allows(node, operation, account));
  }

  override createAccess(bundle: string, account: Account): AccessResult {
    return AccessResult.allowedIf(
      this.isAdmin(account) ||
        (account.hasPermission('access content') && account.hasPermission(`create ${bundle} content`)),
    );
  }

  override queryAccess(account: Account): ConditionGroup | boolean {
    const published = super.queryAccess(account);
    if (typeof published === 'boolean') return published;
    if (account.hasPermission('view any unpublished content')) return true;
    return account.isAuthenticated() && account.hasPermission('view own unpublished content')
      ? new ConditionGroup('OR').condition(published).condition('uid', account.id)
      : published;
  }

  #allows(node: NodeBase, operation: string, account: Account): boolean {
    const may = (permission: string): boolean => account.hasPermission(permission);
    const isOwn = account.isAuthenticated() && node.uid === account.id;
    const mayView =
      node.status || may('view any unpublished content') || (isOwn && may('view own unpublished content'));
    // A form shows the draft, so another's is closed to whoever may not view it.
    const mayChange = (verb: string): boolean =>
      (isOwn && may(`${verb} own ${node.bundle} content`)) ||
      ((mayView || isOwn) && may(`${verb} any ${node.bundle} content`));
    switch (operation) {
      case 'view':
        return mayView;
      case 'update':
        return mayChange('edit');
      case 'delete':
        return mayChange('delete');
      case 'view revisions':
        return mayView && may('view all revisions');
      case 'revert':
        return may('revert all revisions') && may('view all revisions') && mayChange('edit');
      default:
        return false;
    }
  }
}
