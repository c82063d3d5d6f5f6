import { didYouMean, t } from '@mortise/core';
import type { Constraint, ConstraintContext } from '@mortise/module-entity';
import type { Roles } from '../../Roles.ts';

export class ValidRole implements Constraint {
  static definition = { id: 'ValidRole' };
  static inject = ['user.roles'];

  constructor(private readonly roles: Roles) {}

  validate(role: unknown, { entity, field }: ConstraintContext): string | undefined {
    const ids = this.roles.assignable().map(({ id }) => id);
    if (ids.includes(role as string) || entity.original?.get<unknown[]>(field.name).includes(role)) return undefined;
    return `${t('There is no role "@role".', { role })} ${didYouMean(role as string, ids)}`.trim();
  }
}
