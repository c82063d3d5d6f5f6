import { t } from '@mortise/core';
import type { EntityTypeManager } from '../../EntityTypeManager.ts';
import type { Constraint, ConstraintContext } from '../../definitions/Constraint.ts';
import { isSameValue, itemsOf } from '../../definitions/Field.ts';

/** What `unique: true` on a field adds. */
export class UniqueField implements Constraint {
  static definition = { id: 'UniqueField' };
  static inject = ['entity_type.manager'];

  constructor(private readonly types: EntityTypeManager) {}

  async validate(value: unknown, { entity, field }: ConstraintContext): Promise<string | undefined> {
    if (itemsOf(entity.original?.get(field.name)).some((item) => isSameValue(item, value))) return undefined;
    const holders = await this.types
      .getStorage(entity.entityTypeId)
      .getQuery()
      .accessCheck(false)
      .inEveryLanguage()
      .condition(field.name, value, '=')
      .condition('id', entity.id, '<>')
      .range(0, 1)
      .execute();
    return holders.length > 0 ? t('@title is already in use.', { title: t(field.label) }) : undefined;
  }
}
