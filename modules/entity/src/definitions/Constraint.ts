import type { Entity } from './Entity.ts';
import type { Field } from './Field.ts';
import type { Zod } from './FieldType.ts';

/** What a constraint is given besides the value. */
export type ConstraintContext = Readonly<{ z: Zod; entity: Entity; field: Field }>;

/** A plugin in `src/Plugin/Constraint`, constructed with its settings. It gets each value that fits the field's type. */
export interface Constraint {
  /** Gives what is wrong, as a whole sentence. */
  validate(value: unknown, context: ConstraintContext): Promise<string | undefined> | string | undefined;
}
