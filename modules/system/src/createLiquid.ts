import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Markup, type StringTranslation, type UrlGenerator } from '@mortise/core';
import type * as LiquidJs from 'liquidjs';

/** LiquidJS hands a filter its named arguments as pairs. */
type Named = readonly (readonly [string, never])[];

/** `files` has the path of each template by its name. */
export function createLiquid(
  files: ReadonlyMap<string, string>,
  translation: StringTranslation,
  urls: UrlGenerator,
): LiquidJs.Liquid {
  // Loaded on first use, as a command or a JSON route never needs it.
  const { Liquid, toValue } = createRequire(import.meta.url)('liquidjs') as typeof LiquidJs;
  const escape = (value: unknown): string => (value === false ? 'false' : Markup.from(toValue(value)).toString());
  const paths = new Set(files.values());
  const liquid = new Liquid({
    outputEscape: escape,
    strictFilters: true,
    cache: true,
    relativeReference: false,
    // A date reads the same on every machine.
    timezoneOffset: 0,
    locale: 'en-US',
    fs: {
      resolve: (_, name) => files.get(name) ?? name,
      existsSync: (path) => paths.has(path),
      exists: async (path) => paths.has(path),
      readFileSync: readTemplate,
      readFile: async (path) => readTemplate(path),
    },
  });

  liquid.registerFilter('escape', (value: unknown) => new Markup(escape(value)));
  liquid.registerFilter('t', (text: unknown, ...named: Named) => {
    if (typeof text !== 'string') return text;
    const { context, ...args } = Object.fromEntries(named);
    return translation.translate(text, args, { context });
  });
  liquid.registerFilter('plural', (count: unknown, singular: string, plural: string, ...named: Named) => {
    const { context, ...args } = Object.fromEntries(named);
    return translation.formatPlural(Number(count), singular, plural, args, { context });
  });
  liquid.registerFilter('path', (route: string, ...named: Named) => urls.generate(route, Object.fromEntries(named)));
  return liquid;
}

function readTemplate(path: string): string {
  return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
}
