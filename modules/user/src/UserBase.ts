import { type Account, t } from '@mortise/core';
import { Entity, type Violation } from '@mortise/module-entity';
import { GIVES_ROLES, IMPLIED_ROLES } from './Roles.ts';

const MIN_PASSWORD_LENGTH = 8;

/**
 * The fields and methods of an account. They are apart from `User`, whose definition names forms and access rules that
 * use them. Both have the same instance type.
 */
export abstract class UserBase extends Entity implements Account {
  declare name: string;
  declare mail: string | null;
  /** Set it to a password. Once saved, it is the hash. */
  declare pass: string | null;
  /** The assigned roles. `getRoles()` adds `authenticated`. */
  declare roles: string[];
  declare status: boolean;
  declare created: string;
  declare changed: string;

  /** The password that has been set, and not yet hashed. */
  #plain: string | undefined;
  #isTooShort = false;
  #rehashed: Readonly<{ from: string | null; to: string }> | undefined;

  override set(name: string, value: unknown): this {
    // As Drupal's clients send it.
    if (name === 'pass' && typeof value === 'object' && value !== null && 'value' in value)
      return this.set(name, value.value);
    if (name === 'pass') {
      this.#plain = typeof value === 'string' && value !== '' && value !== this.pass ? value : undefined;
      this.#isTooShort = this.#plain !== undefined && this.#plain.length < MIN_PASSWORD_LENGTH;
    }
    if (name === 'name' && typeof value === 'string') return super.set(name, value.normalize());
    if (name === 'roles' && Array.isArray(value))
      return super.set(
        name,
        [...new Set(value)].filter((role) => !IMPLIED_ROLES.includes(role as string)),
      );
    return super.set(name, value);
  }

  /** @internal Sets a stronger hash of the password that it has already. */
  setRehashed(hash: string): this {
    this.#rehashed = { from: this.pass, to: hash };
    return super.set('pass', hash);
  }

  /** @internal Whether the save that is under way changes the password, and not just its hash. */
  hasNewPassword(): boolean {
    const before = this.original?.get('pass');
    return this.pass !== before && !(this.#rehashed?.to === this.pass && this.#rehashed.from === before);
  }

  override async preSave(): Promise<void> {
    if (this.#plain === undefined) return;
    super.set('pass', await this.services.get('password').hash(this.#plain));
    this.#plain = undefined;
  }

  override async validate(): Promise<Violation[]> {
    const violations = await super.validate();
    if (this.#isTooShort) {
      const message = t('A password has to have at least @min characters.', { min: MIN_PASSWORD_LENGTH });
      violations.push({ path: 'pass', message });
    }
    const editor = this.services.get('current_user');
    if (
      !this.isNew() &&
      this.id === editor.id &&
      editor.hasPermission(GIVES_ROLES) &&
      !this.hasPermission(GIVES_ROLES)
    ) {
      const message = t('You cannot take away your own right to give roles. Ask another administrator.');
      violations.push({ path: 'roles', message });
    }
    return violations;
  }

  isAnonymous(): boolean {
    return false;
  }

  isAuthenticated(): boolean {
    return true;
  }

  getAccountName(): string {
    return this.name;
  }

  getRoles(): readonly string[] {
    return ['authenticated', ...this.roles];
  }

  hasPermission(permission: string): boolean {
    return this.services.get('user.roles').grant(this.getRoles(), permission);
  }
}
