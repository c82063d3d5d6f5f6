import { Mortise } from '@mortise/core';
import type { Entity } from '@mortise/module-entity';
import type { Form } from '@mortise/module-form';
import { User } from './Plugin/EntityType/User.ts';

export function formAlter(form: Form): void {
  const token = Mortise.service('csrf_token').get();
  if (token !== undefined) form.elements.form_token = { type: 'hidden', defaultValue: token, disabled: true };
}

/**
 * A new password or blocking the account ends its sessions and login links. A new e-mail address ends its login links.
 */
export async function entityUpdate(user: Entity): Promise<void> {
  if (!(user instanceof User)) return;
  const tokens = Mortise.service('user.tokens');
  const [hasNewPassword, hasNewMail] = [user.hasNewPassword(), user.mail !== user.original!.mail];
  if (hasNewPassword || !user.status) await tokens.revokeAll(user.id, ['session', 'login']);
  else if (hasNewMail) await tokens.revokeAll(user.id, ['login']);
  if (hasNewPassword) recordChangeByOther(user, '@editor has changed the password of @name.');
  if (hasNewMail) recordChangeByOther(user, '@editor has changed the e-mail address of @name.');
}

/** Like an API token, either change lets the editor act as the account. */
function recordChangeByOther(user: User, message: string): void {
  const editor = Mortise.service('current_user');
  if (editor.isAnonymous() || editor.id === user.id) return;
  const [logger, names] = [Mortise.logger('user'), { editor: editor.getAccountName(), name: user.name }];
  Mortise.service('database').afterCommit(() => logger.notice(message, names));
}

export async function entityDelete(user: Entity): Promise<void> {
  if (user instanceof User) await Mortise.service('user.tokens').revokeAll(user.id);
}

export async function cron(): Promise<void> {
  await Mortise.service('user.tokens').collectGarbage();
  await Mortise.service('flood').collectGarbage();
}
