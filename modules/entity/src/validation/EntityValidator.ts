import { type ModuleHandler, type PluginManager, t } from '@mortise/core';
import type { ZodType } from 'zod';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Violation } from '../definitions/errors.ts';
import type { Zod } from '../definitions/FieldType.ts';
import type { Constraint } from '../definitions/Constraint.ts';
import { type Field, isEmpty, itemsOf } from '../definitions/Field.ts';

type Rules = Readonly<{ schema: ZodType; constraints: readonly Constraint[] }>;

/** Checks an entity's values against its fields' types and constraints. */
export class EntityValidator {
  readonly #rules = new WeakMap<Field, Rules>();
  #z: Zod | undefined;

  constructor(
    private readonly fields: EntityFieldManager,
    private readonly constraints: PluginManager<Constraint>,
    private readonly modules: ModuleHandler,
  ) {}

  /** At most one violation for each value. */
  async validate(entity: Entity): Promise<Violation[]> {
    // Loaded on first use, as a process that only reads never needs it.
    const z = (this.#z ??= (await import('zod')).z);
    const violations: Violation[] = [];
    for (const field of entity.getFields().values()) {
      const value = entity.get(field.name);
      if (field.required && (isEmpty(value) || (typeof value === 'string' && value.trim() === ''))) {
        violations.push({ path: field.name, message: t('@title is required.', { title: t(field.label) }) });
        continue;
      }
      const { schema, constraints } = this.#rulesOf(field, z);
      for (const [index, item] of (field.multiple || isEmpty(value) ? itemsOf(value) : [value]).entries()) {
        let message = checkStorable(item, field) ?? describe(schema, item, field);
        for (const constraint of constraints) message ??= await constraint.validate(item, { z, entity, field });
        if (message !== undefined)
          violations.push({ path: field.multiple ? `${field.name}.${index}` : field.name, message });
      }
    }
    if (this.modules.hasImplementations('entityValidate'))
      violations.push(...(await this.modules.invokeAll('entityValidate', [entity])).flat());
    return violations;
  }

  /** The JSON Schema of one value, as far as the field's type decides it. */
  async toJsonSchema(field: Field): Promise<Record<string, unknown>> {
    const z = (this.#z ??= (await import('zod')).z);
    const { $schema: _, ...schema } = z.toJSONSchema(this.#rulesOf(field, z).schema, {
      unrepresentable: 'any',
      io: 'input',
    });
    return schema;
  }

  #rulesOf(field: Field, z: Zod): Rules {
    let rules = this.#rules.get(field);
    if (!rules) {
      const wanted = {
        ...(field.target_type !== undefined && { ValidReference: {} }),
        ...field.constraints,
        ...(field.unique && { UniqueField: {} }),
      };
      const constraints = Object.entries(wanted).map(([id, settings]) =>
        this.constraints.createInstance(id, settings ?? {}),
      );
      this.#rules.set(field, (rules = { schema: this.fields.getFieldType(field).schema(z, field), constraints }));
    }
    return rules;
  }
}

/** The schema's first complaint. In its messages, `@title` stands for the field's label. */
export function describe(schema: ZodType, value: unknown, field: Field): string | undefined {
  const message = schema.safeParse(value).error?.issues[0]?.message;
  if (message === undefined) return undefined;
  return message.includes('@title') ? t(message, { title: t(field.label) }) : `${t(field.label)}: ${message}`;
}

/** Some databases refuse these, and others would change them. */
function checkStorable(value: unknown, field: Field): string | undefined {
  if (typeof value !== 'string' || !/[\0\p{Surrogate}]/u.test(value)) return undefined;
  return t('@title holds a character that cannot be stored.', { title: t(field.label) });
}
