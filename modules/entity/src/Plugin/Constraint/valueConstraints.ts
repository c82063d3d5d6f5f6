import type { ZodType } from 'zod';
import { describe } from '../../validation/EntityValidator.ts';
import type { Zod } from '../../definitions/FieldType.ts';
import type { Constraint, ConstraintContext } from '../../definitions/Constraint.ts';

/** A constraint that is a zod schema. In its messages, `@title` stands for the field's label. */
export abstract class SchemaConstraintBase<Settings = object> implements Constraint {
  #schema: ZodType | undefined;

  constructor(protected readonly settings: Settings & Readonly<{ message?: string }>) {}

  protected abstract schema(z: Zod): ZodType;

  validate(value: unknown, { z, field }: ConstraintContext): string | undefined {
    const problem = describe((this.#schema ??= this.schema(z)), value, field);
    return problem === undefined ? undefined : (this.settings.message ?? problem);
  }
}

type Bounds = Readonly<{ min?: number; max?: number }>;

export class Length extends SchemaConstraintBase<Bounds> {
  static definition = { id: 'Length' };

  protected schema(z: Zod): ZodType {
    const { min = 0, max = Number.MAX_SAFE_INTEGER } = this.settings;
    const length = z
      .number()
      .min(min, `@title has to have at least ${min} characters.`)
      .max(max, `@title can have at most ${max} characters.`);
    return z
      .string()
      .transform((text) => Array.from(text).length)
      .pipe(length);
  }
}

export class Range extends SchemaConstraintBase<Bounds> {
  static definition = { id: 'Range' };

  protected schema(z: Zod): ZodType {
    const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = this.settings;
    return z.coerce.number().min(min, `@title has to be at least ${min}.`).max(max, `@title has to be at most ${max}.`);
  }
}

export class Regex extends SchemaConstraintBase<Readonly<{ pattern: string }>> {
  static definition = { id: 'Regex' };

  protected schema(z: Zod): ZodType {
    return z.string().regex(new RegExp(this.settings.pattern, 'u'), '@title does not have the right form.');
  }
}

export class Email extends SchemaConstraintBase {
  static definition = { id: 'Email' };

  protected schema(z: Zod): ZodType {
    return z.email({ pattern: z.regexes.html5Email, error: '@title has to be an e-mail address.' });
  }
}
