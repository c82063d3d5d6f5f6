import { createRequire } from 'node:module';
import type { Language } from '@mortise/core';

type Scripts = Readonly<{ scriptMetadata: Readonly<Record<string, Readonly<{ rtl: string }>>> }>;

export function describeLanguage(id: string): Language {
  try {
    const name = new Intl.DisplayNames([id, 'en'], { type: 'language' }).of(id) ?? id;
    return { id, name, direction: directionOf(id) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // Intl refuses some codes that a file may have, such as ar-x1.
    const [base = ''] = id.split(/[-_]/);
    return { id, name: id, direction: base === id ? 'ltr' : describeLanguage(base).direction };
  }
}

/** By the language's script. Intl's own `textInfo` calls every language that it has no texts for left to right. */
function directionOf(id: string): Language['direction'] {
  const { scriptMetadata } = createRequire(import.meta.url)('cldr-core/scriptMetadata.json') as Scripts;
  return scriptMetadata[new Intl.Locale(id).maximize().script ?? '']?.rtl === 'YES' ? 'rtl' : 'ltr';
}
