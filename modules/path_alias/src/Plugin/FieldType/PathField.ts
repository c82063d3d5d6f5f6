import type { FieldType, Zod } from '@mortise/module-entity';
import type { FormElement } from '@mortise/module-form';
import { isAlias } from '../../aliases.ts';

/** The field that holds an entity's URL alias. */
export class PathField implements FieldType {
  static definition = { id: 'path', label: 'URL alias' };

  schema(z: Zod): ReturnType<FieldType['schema']> {
    const message = '@title has to be a path of at most 255 characters, such as /about-us, without ? # % or \\.';
    return z.string(message).refine(isAlias, message);
  }

  /** Adds the first slash and drops the last. Also takes Drupal's `{ alias }`. */
  normalize(given: unknown): unknown {
    const value = typeof given === 'object' && given !== null && 'alias' in given ? given.alias : given;
    if (typeof value !== 'string') return value;
    return value.trim() === ''
      ? null
      : `/${value
          .trim()
          .normalize()
          .replace(/^\/|\/$/g, '')}`;
  }

  toIndex(value: unknown): string | undefined {
    return typeof value === 'string' ? value : undefined;
  }

  toElement(value: unknown): FormElement {
    return { type: 'textfield', defaultValue: value ?? '', attributes: { autocapitalize: 'none' } };
  }

  view(value: unknown): string {
    return value as string;
  }
}
