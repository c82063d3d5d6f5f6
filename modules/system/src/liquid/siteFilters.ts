import { Markup, type StringTranslation, type UrlGenerator } from '@mortise/core';
import type { Liquid } from 'liquidjs';
import { hasTags, toHtml, toText } from './escaping.ts';
import { keyOf } from './markupFilters.ts';
import { Mask } from './Mask.ts';
import { TemplateMarkup } from './TemplateMarkup.ts';

/** LiquidJS hands a filter its named arguments as pairs. */
type Named = readonly (readonly [string, unknown])[];
type Translate = (args: Record<string, unknown>, options: { context: string | undefined }) => string;

/** The filters that Mortise adds: `t`, `plural` and `path`. */
export function addSiteFilters(liquid: Liquid, translation: StringTranslation, urls: UrlGenerator): void {
  liquid.registerFilter('t', (given: unknown, ...named: Named) => {
    const text = given instanceof Markup && !hasTags(given) ? toText(given) : given;
    if (typeof text !== 'string') return text;
    const result = fill(named, (args, options) => translation.translate(text, args, options));
    if (!(given instanceof Markup)) return result;
    return result === text ? given : new TemplateMarkup(toHtml(result));
  });
  liquid.registerFilter('plural', (count: unknown, singular: unknown, plural: unknown, ...named: Named) =>
    fill(named, (args, options) =>
      translation.formatPlural(Number(count), keyOf(singular) as string, keyOf(plural) as string, args, options),
    ),
  );
  liquid.registerFilter('path', (route: unknown, ...named: Named) =>
    urls.generate(
      keyOf(route) as string,
      Object.fromEntries(named.map(([name, value]) => [name, keyOf(value) as never])),
    ),
  );
}

/** A translation is plain text. If a placeholder takes Markup, the text around it is escaped here. */
function fill(named: Named, translate: Translate): string | Markup {
  const { context, ...args } = Object.fromEntries(named);
  const options = { context: keyOf(context) as string | undefined };
  if (!Object.values(args).some((value) => value instanceof Markup)) return translate(args, options);
  const mask = new Mask(Object.values(args).filter((value) => typeof value === 'string'));
  for (const [name, value] of Object.entries(args))
    if (value instanceof Markup) args[name] = mask.hide(value.toString());
  return new TemplateMarkup(mask.reveal(toHtml(translate(args, options))));
}
