import { t } from '@mortise/core';
import type { EntityTypeManager } from '../../EntityTypeManager.ts';
import type { Constraint, ConstraintContext } from '../../definitions/Constraint.ts';
import { itemsOf } from '../../definitions/Field.ts';

/** What `unique: true` on a field adds. */
export class UniqueField implements Constraint {
  static definition = { id: 'UniqueField' };
  static inject = ['entity_type.manager'];

  constructor(private readonly types: EntityTypeManager) {}

  async validate(value: unknown, { entity, field }: ConstraintContext): Promise<string | undefined> {
    if (itemsOf(entity.original?.get(field.name)).includes(value)) return undefined;
    const holders = await this.types
      .getStorage(entity.entityTypeId)
      .getQuery()
      .accessCheck(false)
      .condition(field.name, value)
      .range(0, 2)
      .execute();
    return holders.some((id) => id !== entity.id)
      ? t('@title is already in use.', { title: t(field.label) })
      : undefined;
  }
}
