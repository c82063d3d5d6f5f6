import type { MaybePromise } from '@mortise/dispatcher';

/** The `static definition` of a class in `src/Plugin/Command`. */
export type CommandDefinition = Readonly<{
  /** What is typed, such as `greeter:send`. */
  id: string;
  description?: string;
  aliases?: readonly string[];
  /** Descriptions by `<required>`, `[optional]` or `<several...>`, in order. */
  arguments?: Readonly<Record<string, string>>;
  /** Descriptions by `--flag` or `--name <value>`. Declare `--json` to have `output.result` honour it. */
  options?: Readonly<Record<string, string>>;
}>;

/** Arguments and options by name, in camel case: `--dry-run` is `dryRun`. */
export type CommandInput = Readonly<Record<string, string | readonly string[] | boolean | undefined>>;

/** What a command prints with, and asks the user for confirmation with. */
export interface CommandOutput {
  /** A line on standard output. Control characters in it are made harmless. */
  line(text?: string): void;
  /** A line on standard error. */
  warn(text: string): void;
  /** Aligned columns under the keys of the first row. */
  table(rows: readonly Readonly<Record<string, unknown>>[]): void;
  /** Prints the data if `--json` was given, and otherwise calls `describe`. */
  result(data: unknown, describe: () => void): void;
  /** True with `--yes`. Without it and without a terminal to ask at, it throws. */
  confirm(question: string): Promise<boolean>;
}

/** A command that a module adds to the `mortise` CLI, as a class in `src/Plugin/Command`. */
export interface Command {
  /** May give an exit status. Throwing a MortiseError prints it and exits with 1. */
  execute(input: CommandInput, output: CommandOutput): MaybePromise<number | void>;
}
