import type { ServiceClass } from '@mortise/core';
import { refuse, type SerializationContext } from '../contracts.ts';
import type { Normalizer } from '../Serializer.ts';

/** Converts dates to and from ISO 8601 text. */
export class DateNormalizer implements Normalizer {
  supportsNormalization(data: object): boolean {
    return data instanceof Date;
  }

  normalize(date: Date, context: SerializationContext): string {
    return date.toJSON() ?? refuse(context, 'is an invalid date');
  }

  supportsDenormalization(target: ServiceClass | string): boolean {
    return target === Date;
  }

  denormalize(data: unknown, _: unknown, context: SerializationContext): Date {
    // Without a zone, a time would be read in the server's own.
    const date = new Date(
      typeof data === 'string' && /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/.test(data) ? data : NaN,
    );
    return Number.isNaN(date.getTime())
      ? refuse(context, 'has to be a date such as 2026-01-31 or 2026-01-31T09:30:00Z')
      : date;
  }
}
