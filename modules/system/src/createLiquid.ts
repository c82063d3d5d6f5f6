import { readFileSync } from 'node:fs';
import type { StringTranslation, UrlGenerator } from '@mortise/core';
import type { Context, Liquid } from 'liquidjs';
import { liquidJs } from './liquid/library.ts';
import { adaptFilters, print } from './liquid/markupFilters.ts';
import { createOperators } from './liquid/operators.ts';
import { addSiteFilters } from './liquid/siteFilters.ts';
import { TemplateMarkup } from './liquid/TemplateMarkup.ts';

/** `files` has the path of each template by its name. */
export function createLiquid(
  files: ReadonlyMap<string, string>,
  translation: StringTranslation,
  urls: UrlGenerator,
): Liquid {
  const { CaptureTag, Liquid: Engine } = liquidJs();
  const paths = new Set(files.values());
  const liquid = new Engine({
    outputEscape: print,
    operators: createOperators(),
    strictFilters: true,
    cache: true,
    relativeReference: false,
    // A date reads the same on every machine.
    timezoneOffset: 0,
    locale: 'en-US',
    fs: {
      resolve: (_, name: unknown) => files.get(String(name)) ?? String(name),
      existsSync: (path) => paths.has(path),
      exists: async (path) => paths.has(path),
      readFileSync: readTemplate,
      readFile: async (path) => readTemplate(path),
    },
  });

  adaptFilters(liquid);
  addSiteFilters(liquid, translation, urls);
  liquid.registerTag(
    'capture',
    // The values in it were escaped as they were printed.
    class extends CaptureTag {
      override *render(context: Context): Generator<unknown, void, string> {
        const html = yield this.liquid.renderer.renderTemplates(this.templates, context);
        Reflect.set(context.bottom(), this.variable, new TemplateMarkup(html));
      }
    },
  );
  return liquid;
}

function readTemplate(path: string): string {
  return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
}
