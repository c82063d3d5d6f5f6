import { closestMatch } from 'leven';

/** Where an author declared something. Lines and columns count from 1. */
export type SourceLocation = Readonly<{ file: string; line: number; column: number; module?: string }>;

/** One mistake to report: a stable `code`, a message, where it was written, and a hint with the next step. */
export type Problem = Readonly<{
  code: string;
  message: string;
  source?: SourceLocation | undefined;
  hint?: string | undefined;
  cause?: unknown;
}>;

/** Formats a problem as text for a person: its location, code, message and hint. */
export function formatProblem({ code, message, source, hint }: Problem): string {
  const place = source ? `${source.file}:${source.line}:${source.column} ` : '';
  return `${place}[${code}] ${message}${hint ? `\nHint: ${hint}` : ''}`;
}

/** Returns `Did you mean "x"? ` to put at the start of a hint, or '' when no valid name is close. */
export function didYouMean(name: string, valid: Iterable<string>): string {
  const maxDistance = Math.max(2, Math.floor(name.length / 3));
  const nearest = closestMatch(name, [...valid], { maxDistance });
  return nearest === undefined ? '' : `Did you mean "${nearest}"? `;
}
