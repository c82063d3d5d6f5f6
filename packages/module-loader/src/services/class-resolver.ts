import type { Callable, ContainerBuilder, Definition, Problem, SourceLocation } from '@mortise/container';
import { parseClassSpec } from '../code/class-spec.ts';
import type { CodeLoader } from '../code/code-loader.ts';
import { toProblems } from '../mortise-error.ts';
import type { CodeSources } from './read-services.ts';

type Part = 'class' | 'factory' | 'configurator';
type Failure = Readonly<{ id: string; definition: Definition; part: Part; text: string; problems: Problem[] }>;

const DRUPAL_CLASS = /^\\?(?:Drupal\\(?:Core|Component)|Psr|Symfony)\\/;

/** Swaps the classes that definitions name in text for the classes themselves. */
export class ClassResolver {
  readonly sources: CodeSources = new Map();
  readonly #builder: ContainerBuilder;
  readonly #code: CodeLoader;
  readonly #failures: Failure[] = [];

  constructor(builder: ContainerBuilder, code: CodeLoader) {
    this.#builder = builder;
    this.#code = code;
  }

  /** `author` is the provider that has just run, from whose module any new path starts. */
  async resolve(author?: SourceLocation): Promise<void> {
    const loading: Promise<void>[] = [];
    for (const [id, definition] of this.#builder.getDefinitions()) {
      for (const part of ['class', 'factory', 'configurator'] as const) {
        const text = textOf(definition, part);
        if (
          text === undefined ||
          this.#failures.some((known) => known.definition === definition && known.text === text)
        )
          continue;
        const source = author ?? this.sources.get(definition)?.[part] ?? definition.source;
        loading.push(this.#resolvePart(id, definition, part, text, source));
      }
    }
    await Promise.all(loading);
  }

  /** A failure counts only now, because a later provider might have replaced the class. */
  async finish(): Promise<void> {
    for (const { id, definition, part, text, problems } of this.#failures) {
      if (textOf(definition, part) !== text) continue;
      for (const problem of problems)
        definition.addError({ ...problem, message: `Service "${id}": ${problem.message}` });
    }
    // An alias named after a class says which service that class means in `static inject`.
    for (const [id, { source }] of this.#builder.getAliases()) {
      const type = parseClassSpec(id) && (await this.#code.loadClass(id, source).catch(() => undefined));
      if (type) this.#builder.bindClass(type, id);
    }
  }

  async #resolvePart(
    id: string,
    definition: Definition,
    part: Part,
    text: string,
    source: SourceLocation | undefined,
  ): Promise<void> {
    // Beside a factory the class only documents, so a ported file may keep the name of Drupal's own.
    if (part === 'class' && definition.getFactory() && DRUPAL_CLASS.test(text)) return;
    try {
      const name = String(this.#builder.resolveValue(text));
      if (part === 'class') {
        definition.setClass(await this.#code.loadClass(name, source));
        return;
      }
      const [, method] = callableOf(definition, part) as readonly [string, string];
      const callable = (
        method === '' ? await this.#code.load(name, source) : [await this.#code.loadClass(name, source), method]
      ) as Callable;
      if (part === 'factory') definition.setFactory(callable);
      else definition.setConfigurator(callable);
    } catch (error) {
      this.#failures.push({ id, definition, part, text, problems: toProblems(error, { source }) });
    }
  }
}

function callableOf(definition: Definition, part: Part): Callable | undefined {
  return part === 'factory' ? definition.getFactory() : definition.getConfigurator();
}

function textOf(definition: Definition, part: Part): string | undefined {
  const callable = part === 'class' ? undefined : callableOf(definition, part);
  const target = part === 'class' ? definition.getClass() : typeof callable === 'object' && callable[0];
  return typeof target === 'string' ? target : undefined;
}
