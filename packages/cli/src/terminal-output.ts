import { type CommandInput, type CommandOutput, MortiseError } from '@mortise/core';

/** Prints results on standard output and warnings on standard error, with control characters escaped. */
export class TerminalOutput implements CommandOutput {
  readonly #input: CommandInput;

  constructor(input: CommandInput) {
    this.#input = input;
  }

  line(text = ''): void {
    process.stdout.write(`${printable(text)}\n`);
  }

  warn(text: string): void {
    process.stderr.write(`${printable(text)}\n`);
  }

  table(rows: readonly Readonly<Record<string, unknown>>[]): void {
    const columns = Object.keys(rows[0] ?? {});
    if (columns.length === 0) return;
    const lines = [
      columns.map((column) => column.toUpperCase()),
      ...rows.map((row) => columns.map((column) => toCell(row[column]))),
    ];
    const widths = columns.map((_, index) =>
      lines.reduce((widest, cells) => Math.max(widest, cells[index]!.length), 0),
    );
    for (const cells of lines)
      this.line(
        cells
          .map((cell, index) => cell.padEnd(widths[index]!))
          .join('  ')
          .trimEnd(),
      );
  }

  result(data: unknown, describe: () => void): void {
    if (this.#input.json) process.stdout.write(`${JSON.stringify(data, (_, value: unknown) => value ?? null, 2)}\n`);
    else describe();
  }

  async confirm(question: string): Promise<boolean> {
    if (this.#input.yes) return true;
    if (!process.stdin.isTTY) {
      const hint = 'There is no terminal to ask at, so nothing was done. Add --yes to go ahead.';
      throw new MortiseError({
        /** A command has a question, and no terminal to ask it at. */
        code: 'CLI_NEEDS_CONFIRMATION',
        message: question,
        hint,
      });
    }
    const { confirm } = await import('@clack/prompts');
    return (await confirm({ message: printable(question), initialValue: false })) === true;
  }
}

/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function toCell(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map(toCell).join(', ');
  return printable(typeof value === 'string' ? value : JSON.stringify(value)).replace(/\s*[\n\t]\s*/g, ' ');
}
