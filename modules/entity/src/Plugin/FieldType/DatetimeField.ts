import type { Markup } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import { time } from '@mortise/module-system';
import type { ZodType } from 'zod';
import type { FieldType, Zod } from '../../definitions/FieldType.ts';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** A moment, held as ISO text in UTC. It takes a Date, or ISO text, which without a zone is read as UTC. */
export class DatetimeField implements FieldType {
  static definition = { id: 'datetime', label: 'Date and time', index: 'number' };

  schema(z: Zod): ZodType {
    const message = '@title has to be a date and time, such as 2026-01-31T09:30:00Z.';
    return z.string(message).refine((text) => toDate(text) !== undefined, message);
  }

  /** A number is seconds since 1970, as in Drupal. */
  normalize(value: unknown): unknown {
    return toDate(Number.isInteger(value) ? new Date((value as number) * 1000) : value)?.toISOString() ?? value;
  }

  /** A query may also give seconds since 1970, as Drupal's do. */
  toIndex(value: unknown): number | undefined {
    const isSeconds =
      (typeof value === 'number' || typeof value === 'string') &&
      /^\d{1,11}$/.test(String(value)) &&
      !/^\d{4}$/.test(String(value));
    return isSeconds ? Number(value) * 1000 : toDate(value)?.getTime();
  }

  convert(value: unknown): unknown {
    return toDate(value)?.toISOString();
  }

  toElement(value: unknown): FormElement {
    return {
      type: 'datetime',
      defaultValue: typeof value === 'string' ? value.slice(0, 16) : '',
      description: 'In UTC.',
    };
  }

  view(value: unknown): Markup {
    return time(value as string);
  }
}

export function toDate(value: unknown): Date | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value;
  const [, day, clock = '00:00', zone = 'Z'] = (typeof value === 'string' && ISO.exec(value)) || [];
  // Date would read 30 February as a day in March.
  if (day === undefined || new Date(day).toJSON()?.slice(0, 10) !== day) return undefined;
  return toDate(new Date(`${day}T${clock}${zone}`));
}
