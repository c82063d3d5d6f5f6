import { type ModuleHandler, type PluginManager, t } from '@mortise/core';
import type { ZodType } from 'zod';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Violation } from '../definitions/errors.ts';
import type { Zod } from '../definitions/FieldType.ts';
import type { Constraint } from '../definitions/Constraint.ts';
import { type Field, isEmpty, isSameValue, itemsOf } from '../definitions/Field.ts';
import { hookNames } from '../definitions/hookNames.ts';

type Rules = Readonly<{ schema: ZodType; constraints: readonly Constraint[] }>;

/** Checks an entity's values against its fields' types and constraints. */
export class EntityValidator {
  readonly #rules = new WeakMap<Field, Rules>();
  readonly #fieldsAtFault = new WeakMap<Violation, Field>();
  #z: Zod | undefined;

  constructor(
    private readonly fields: EntityFieldManager,
    private readonly constraints: PluginManager<Constraint>,
    private readonly modules: ModuleHandler,
  ) {}

  /** At most one violation for each value. */
  async validate(entity: Entity): Promise<Violation[]> {
    const violations: Violation[] = [];
    for (const field of entity.getFields().values()) {
      for (const violation of await this.#checkField(entity, field)) {
        this.#fieldsAtFault.set(violation, field);
        violations.push(violation);
      }
    }
    for (const hook of hookNames(entity.entityTypeId, 'Validate')) {
      if (this.modules.hasImplementations(hook))
        violations.push(...(await this.modules.invokeAll(hook as 'entityValidate', [entity])).flat());
    }
    return violations;
  }

  /**
   * What would stop a save. A field's rules may have become stricter since it was stored, so what is wrong with one
   * that is unchanged, and was wrong before, does not count.
   */
  async validateChanges(entity: Entity, stored: Entity | undefined): Promise<Violation[]> {
    const remaining: Violation[] = [];
    for (const violation of await entity.validate()) {
      const field = this.#fieldsAtFault.get(violation);
      const isOwn =
        field && stored?.hasField(field.name) && (!field.translatable || stored.langcode === entity.langcode);
      const before =
        isOwn && isSameValue(entity.get(field.name), stored!.get(field.name))
          ? await this.#checkField(stored!, field)
          : [];
      if (!before.some(({ path, message }) => path === violation.path && message === violation.message))
        remaining.push(violation);
    }
    return remaining;
  }

  async #checkField(entity: Entity, field: Field): Promise<Violation[]> {
    const [{ name, max_values: most = Infinity }, value] = [field, entity.get(field.name)];
    if (field.required && (isEmpty(value) || (typeof value === 'string' && value.trim() === '')))
      return [{ path: name, message: t('@title is required.', { title: t(field.label) }) }];
    const items = field.multiple || isEmpty(value) ? itemsOf(value) : [value];
    if (items.length > most)
      return [
        { path: name, message: t('@title takes at most @count values.', { title: t(field.label), count: most }) },
      ];
    // Loaded on first use, as a process that only reads never needs it.
    const z = (this.#z ??= (await import('zod')).z);
    const { schema, constraints } = this.#rulesOf(field, z);
    const violations: Violation[] = [];
    for (const [index, item] of items.entries()) {
      let message = checkStorable(item, field) ?? describe(schema, item, field);
      for (const constraint of constraints) message ??= await constraint.validate(item, { z, entity, field });
      if (message !== undefined) violations.push({ path: field.multiple ? `${name}.${index}` : name, message });
    }
    return violations;
  }

  /** @internal Whether the field's type takes this as one value. */
  async fitsType(item: unknown, field: Field): Promise<boolean> {
    return this.#rulesOf(field, (this.#z ??= (await import('zod')).z)).schema.safeParse(item).success;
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
        ...([field, ...this.fields.getProperties(field).values()].some(
          (each) => each.target_type !== undefined || 'references' in this.fields.getFieldType(each),
        ) && { ValidReference: {} }),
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
  const { message, path = [] } = schema.safeParse(value).error?.issues[0] ?? {};
  if (message === undefined) return undefined;
  return message.includes('@title')
    ? t(message, { title: t(field.label) })
    : `${[t(field.label), ...path.map(String)].join(', ')}: ${message}`;
}

/** Some databases refuse these, and others would change them. */
function checkStorable(value: unknown, field: Field): string | undefined {
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  const parts: unknown[] = isPlain ? Object.values(value) : [value];
  if (!parts.some((part) => typeof part === 'string' && /[\0\p{Surrogate}]/u.test(part))) return undefined;
  return t('@title holds a character that cannot be stored.', { title: t(field.label) });
}
