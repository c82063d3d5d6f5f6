import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  didYouMean,
  Markup,
  type ModuleHandler,
  MortiseError,
  type Problem,
  type StringTranslation,
  type UrlGenerator,
} from '@mortise/core';
import type { Liquid, LiquidError, Template } from 'liquidjs';
import { createLiquid } from './createLiquid.ts';
import { createContext } from './liquid/createContext.ts';

/**
 * Renders `templates/NAME.liquid`. A later module's template overrides an earlier one, and the site's overrides all.
 */
export class Renderer {
  readonly #files = new Map<string, string>();
  readonly #parsed = new Map<string, Template[]>();
  #liquid: Liquid | undefined;

  constructor(
    modules: ModuleHandler,
    sitePath: string,
    private readonly translation: StringTranslation,
    private readonly urls: UrlGenerator,
  ) {
    for (const root of [...modules.getModuleList().map(({ path }) => path), sitePath]) {
      const folder = join(root, 'templates');
      for (const file of existsSync(folder)
        ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted()
        : []) {
        if (file.endsWith('.liquid')) this.#files.set(basename(file, '.liquid'), join(folder, file));
      }
    }
  }

  /** Renders a template, or the first of several that exists. Values are escaped unless they are Markup. */
  render(names: string | readonly string[], variables: object = {}): Markup {
    const name = typeof names === 'string' ? names : (names.find((each) => this.#files.has(each)) ?? names.at(-1)!);
    const template = this.#parse(name);
    try {
      const liquid = this.#engine();
      return new Markup(liquid.renderSync(template, createContext(liquid, variables)) as string);
    } catch (error) {
      throw new MortiseError(this.#describe(name, error));
    }
  }

  /** Returns the syntax errors in a module's templates, which are otherwise parsed on first use. */
  check(folder: string): Problem[] {
    return [...this.#files].flatMap(([name, file]) => {
      try {
        if (file.startsWith(join(folder, 'templates'))) this.#parse(name);
        return [];
      } catch (error) {
        return (error as MortiseError).problems;
      }
    });
  }

  #parse(name: string): Template[] {
    let template = this.#parsed.get(name);
    if (template) return template;
    if (!this.#files.has(name)) {
      const hint = `${didYouMean(name, this.#files.keys())}Add templates/${name}.liquid to a module, and rebuild.`;
      throw new MortiseError({ code: 'TEMPLATE_NOT_FOUND', message: `There is no template "${name}".`, hint });
    }
    try {
      this.#parsed.set(name, (template = this.#engine().parseFileSync(name)));
    } catch (error) {
      throw new MortiseError(this.#describe(name, error));
    }
    return template;
  }

  #engine(): Liquid {
    return (this.#liquid ??= createLiquid(this.#files, this.translation, this.urls));
  }

  #describe(name: string, cause: unknown): Problem {
    const { message, token } = cause as Partial<LiquidError> & Error;
    const [line = 1, column = 1] = token?.getPosition() ?? [];
    const source = { file: token?.file ?? this.#files.get(name)!, line, column };
    return {
      /** A template cannot be parsed or rendered. */
      code: 'TEMPLATE_INVALID',
      message: message.replace(/, file:.*/s, ''),
      source,
      hint: 'Correct the tag or output at that place. Each {% if %}, {% for %} and {% capture %} needs its end tag.',
      cause,
    };
  }
}
