import { t } from '@mortise/core';
import type { EntityTypeManager } from '../../EntityTypeManager.ts';
import type { Constraint, ConstraintContext } from '../../definitions/Constraint.ts';
import { itemsOf } from '../../definitions/Field.ts';

/** Every reference field has it. A value that is stored already passes, so that a deleted target blocks no save. */
export class ValidReference implements Constraint {
  static definition = { id: 'ValidReference' };
  static inject = ['entity_type.manager'];

  constructor(private readonly types: EntityTypeManager) {}

  async validate(id: unknown, { entity, field }: ConstraintContext): Promise<string | undefined> {
    const stored =
      entity.original ??
      (entity.isNew() ? undefined : await this.types.getStorage(entity.entityTypeId).load(entity.id));
    if (itemsOf(stored?.get(field.name)).includes(id)) return undefined;
    const target = await this.types.getStorage(field.target_type!).load(id as number);
    if (target && (field.target_bundles?.includes(target.bundle) ?? true)) return undefined;
    return t('@title points at something that does not exist, or is of the wrong kind.', { title: t(field.label) });
  }
}
