import { isPlainObject } from './arguments.ts';
import { ContainerError } from './container-error.ts';
import { convertEnv } from './convert-env.ts';
import { didYouMean, type Problem, type SourceLocation } from './problem.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

const PLACEHOLDER = /%%|%([^%\s]+)%/g;
const ONLY_PLACEHOLDER = /^%([^%\s]+)%$/;
const ENV = /^env\((.+)\)$/;

/** Parameters and their placeholders. Text is scanned once, so what is put in stays as it is. */
export class Parameters {
  readonly #declared = new Map<string, { value: unknown; source: SourceLocation | undefined }>();
  readonly #env: Environment;

  constructor(env: Environment) {
    this.#env = env;
  }

  set(name: string, value: unknown, source: SourceLocation | undefined): void {
    this.#declared.set(name, { value, source });
  }

  has(name: string): boolean {
    return this.#declared.has(name);
  }

  getRaw(name: string): unknown {
    if (this.has(name)) return this.#declared.get(name)!.value;
    throw unknownParameter(name, this.#declared.keys());
  }

  /** `chain` holds the parameters being resolved, to catch one that leads back to itself. */
  resolve(value: unknown, chain: readonly string[] = []): unknown {
    if (typeof value === 'string') {
      const name = ONLY_PLACEHOLDER.exec(value)?.[1];
      return name === undefined ? this.interpolate(value, chain) : this.#lookUp(name, chain);
    }
    if (Array.isArray(value)) return value.map((item) => this.resolve(item, chain));
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.interpolate(key, chain), this.resolve(item, chain)]),
    );
  }

  interpolate(text: string, chain: readonly string[] = []): string {
    return text.replace(PLACEHOLDER, (_, name: string | undefined) => {
      if (name === undefined) return '%';
      const value = this.#lookUp(name, chain);
      if (typeof value === 'string' || typeof value === 'number') return String(value);
      throw new ContainerError({
        code: 'CONTAINER_INVALID_PARAMETER',
        message: `Parameter "${name}" is used inside the text "${text}", but is neither text nor a number.`,
        hint: `Pass it on its own, as '%${name}%'.`,
      });
    });
  }

  resolveAll(): Map<string, unknown> {
    return new Map(this.#names().map((name) => [name, this.#lookUp(name, [])]));
  }

  check(): Problem[] {
    const problems: Problem[] = [];
    for (const name of this.#names()) {
      const { source } = this.#declared.get(name)!;
      if (name !== name.toLowerCase()) {
        const message = `Parameter "${name}" has upper-case letters in its name.`;
        const hint = `Rename it to "${name.toLowerCase()}".`;
        problems.push({ code: 'CONTAINER_INVALID_PARAMETER', message, source, hint });
      }
      try {
        this.#lookUp(name, []);
      } catch (error) {
        if (!(error instanceof ContainerError)) throw error;
        const problem = error.problems[0]!;
        problems.push({ ...problem, message: `Parameter "${name}": ${problem.message}`, source });
      }
    }
    return problems;
  }

  #names(): string[] {
    return [...this.#declared.keys()].filter((name) => !ENV.test(name));
  }

  #lookUp(name: string, chain: readonly string[]): unknown {
    if (chain.includes(name)) {
      throw new ContainerError({
        code: 'CONTAINER_PARAMETER_CYCLE',
        message: `Parameters refer to each other: ${[...chain.slice(chain.indexOf(name)), name].join(' -> ')}.`,
        hint: 'Give one of them a plain value.',
      });
    }
    const expression = ENV.exec(name)?.[1];
    return expression === undefined
      ? this.resolve(this.getRaw(name), [...chain, name])
      : this.#readEnv(expression.split(':'), [...chain, name]);
  }

  #variable(name: string): string | undefined {
    return Object.hasOwn(this.#env, name) ? this.#env[name] : undefined;
  }

  /** Reads `NAME`, `processor:NAME` or `default:parameter:NAME`; processors can be stacked. */
  #readEnv([head = '', ...rest]: string[], chain: readonly string[]): unknown {
    if (head === 'default' && rest.length > 1) {
      const [fallback = '', ...inner] = rest;
      if (this.#variable(inner.at(-1)!)) return this.#readEnv(inner, chain);
      return fallback === '' ? null : this.#lookUp(fallback, chain);
    }
    if (rest.length > 0) return convertEnv(head, this.#readEnv(rest, chain), rest.at(-1)!);

    const value = this.#variable(head);
    if (value !== undefined) return value;
    if (this.has(`env(${head})`)) return this.resolve(this.getRaw(`env(${head})`), chain);
    throw new ContainerError({
      code: 'CONTAINER_MISSING_ENV',
      message: `The environment variable ${head} is not set.`,
      hint: `Set it, or write %env(default::${head})% to get null when it is not set.`,
    });
  }
}

export function unknownParameter(name: string, known: Iterable<string>): ContainerError {
  return new ContainerError({
    code: 'CONTAINER_UNKNOWN_PARAMETER',
    message: `Parameter "${name}" is not defined.`,
    hint: `${didYouMean(name, known)}Define it under "parameters", or write %% for a plain percent sign.`,
  });
}
