import type { Bundle, EntityTypeDefinition } from './EntityType.ts';
import type { Values } from './Field.ts';
import { cannotTranslate, LANGCODE } from './Translations.ts';

/** What all languages have in common. That includes the values of fields that have been removed. */
export function sharedValues({ fields }: Bundle, values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !fields.get(name)?.translatable));
}

/** The values that a new translation begins with. It is published if its source is, and has the fields' defaults. */
export function startTranslation(type: EntityTypeDefinition, bundle: Bundle, source: Values, langcode: string): Values {
  if (!bundle.translatable) {
    const place =
      type.bundleConfig === undefined ? `the definition of ${type.id}` : `the config ${type.bundleConfig}.${bundle.id}`;
    throw cannotTranslate(
      `The ${type.id} bundle "${bundle.id}" is not translatable.`,
      `Add "translatable: true" to ${place}.`,
    );
  }
  if (!LANGCODE.test(langcode))
    throw cannotTranslate(`"${langcode}" is not a language code.`, 'Give one in lower case, such as es or pt-br.');
  const values = sharedValues(bundle, source);
  for (const { name, translatable, default: initial } of bundle.fields.values())
    if (translatable) values[name] = name === type.keys?.published ? source[name] : initial;
  return structuredClone(values);
}
