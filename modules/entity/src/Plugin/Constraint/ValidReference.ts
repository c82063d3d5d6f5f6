import { t } from '@mortise/core';
import type { Constraint, ConstraintContext } from '../../definitions/Constraint.ts';
import type { EntityFieldManager } from '../../definitions/EntityFieldManager.ts';
import type { EntityReference } from '../../definitions/FieldType.ts';
import type { EntityTypeManager } from '../../EntityTypeManager.ts';
import type { EntityUsage } from '../../EntityUsage.ts';

/** Every field that refers to entities has it. What is stored already passes, so that a deleted target blocks no save. */
export class ValidReference implements Constraint {
  static definition = { id: 'ValidReference' };
  static inject = ['entity_type.manager', 'entity_field.manager', 'entity.usage'];

  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly usage: EntityUsage,
  ) {}

  async validate(value: unknown, context: ConstraintContext): Promise<string | undefined> {
    const { field } = context;
    for (const reference of this.fields.getReferences([value], field)) {
      if (await this.#isKept(reference, context)) continue;
      const storage = this.types.hasDefinition(reference.entityTypeId)
        ? this.types.getStorage(reference.entityTypeId)
        : undefined;
      const target = (await storage?.load(reference.id)) ?? (await storage?.loadLatest(reference.id));
      if (
        target ? (field.target_bundles?.includes(target.bundle) ?? true) : await this.#wasOnceValid(reference, context)
      )
        continue;
      return t('@title points at something that does not exist, or is of the wrong kind.', { title: t(field.label) });
    }
    return undefined;
  }

  async #isKept(reference: EntityReference, { entity, field }: ConstraintContext): Promise<boolean> {
    const live =
      entity.original ??
      (entity.isNew() ? undefined : await this.types.getStorage(entity.entityTypeId).load(entity.id));
    const stored = live?.hasTranslation(entity.langcode) ? live.getTranslation(entity.langcode) : live;
    return (
      stored !== undefined &&
      this.fields.getReferences(stored.get(field.name), field).some((each) => isSame(each, reference))
    );
  }

  /** Its draft, an old revision or another language has it, from before the target was deleted. */
  #wasOnceValid(reference: EntityReference, { entity }: ConstraintContext): Promise<boolean> | false {
    return entity.id > 0 && this.usage.refersTo(entity, reference);
  }
}

function isSame(a: EntityReference, b: EntityReference): boolean {
  return a.id === b.id && a.entityTypeId === b.entityTypeId;
}
