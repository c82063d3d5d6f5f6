import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { inspect } from 'node:util';
import { type Problem, redactSecrets, type SourceLocation, toProblems } from '@mortise/core';

const MAX_FRAME_WIDTH = 160;
const MAX_FRAME_FILE_BYTES = 1024 * 1024;

/** From the working directory if it lies there, so that a terminal can link it. */
export function shortPath(file: string): string {
  const near = relative(process.cwd(), file);
  return near.startsWith('..') || isAbsolute(near) ? file : near;
}

/** `file:line`, or nothing if the place is unknown. */
export function describeSource(source: SourceLocation | undefined): string {
  return source ? `${shortPath(source.file)}:${source.line}` : '';
}

/** A problem as the terminal shows it: code, message, place, source lines and hint. */
export function describeProblem({ code, message, source, hint }: Problem, severity = 'error'): string {
  const place = source ? [`  at ${describeSource(source)}:${source.column}`, ...codeFrame(source)] : [];
  const text = process.cwd() === sep ? message : message.replaceAll(process.cwd() + sep, '');
  return [`${severity} [${code}] ${text}`, ...place, ...(hint ? [`  Hint: ${hint}`] : [])].join('\n');
}

/** Each problem of whatever was thrown. `verbose` adds the stack traces. */
export function describeError(error: unknown, verbose: boolean): string {
  const problems = toProblems(error, {
    hint: verbose ? undefined : 'Run again with --verbose to see where it came from.',
  });
  const parts = problems.map((problem) => describeProblem(problem));
  if (problems.length > 1) parts.push(`${problems.length} problems.`);
  const causes = new Set(problems.map(({ cause }) => cause ?? error));
  return [
    ...parts,
    ...(verbose
      ? [...causes].map((cause) => (cause instanceof Error && 'problems' in cause ? cause.stack! : inspect(cause)))
      : []),
  ].join('\n\n');
}

/** The source line with a caret under the column, and secrets redacted. Empty if it cannot be shown. */
export function codeFrame({ file, line, column }: SourceLocation): string[] {
  let lines: string[];
  try {
    if (statSync(file).size > MAX_FRAME_FILE_BYTES) return [];
    const bytes = readFileSync(file);
    const encoding = !bytes.includes(0) ? 'utf-8' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
    lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
  } catch {
    return [];
  }
  const text = lines[line - 1];
  if (text === undefined || column > MAX_FRAME_WIDTH) return [];
  const row = (label: number | string, content: string): string =>
    `  ${String(label).padStart(String(line).length + 2)} | ${redactSecrets(content).slice(0, MAX_FRAME_WIDTH)}`.trimEnd();
  const before = line > 1 ? [row(line - 1, lines[line - 2]!)] : [];
  return [...before, row(line, text), row('', `${text.slice(0, column - 1).replace(/[^\t]/g, ' ')}^`)];
}
