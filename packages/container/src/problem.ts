import { closestMatch } from 'leven';

/** Where an author declared something. Lines and columns count from 1. */
export type SourceLocation = Readonly<{ file: string; line: number; column: number; module?: string }>;

/** One mistake: a stable code for programs; a place and a next step for people. */
export type Problem = Readonly<{
  code: string;
  message: string;
  source?: SourceLocation | undefined;
  hint?: string | undefined;
  cause?: unknown;
}>;

export function formatProblem({ code, message, source, hint }: Problem): string {
  const place = source ? `${source.file}:${source.line}:${source.column} ` : '';
  return `${place}[${code}] ${message}${hint ? `\nHint: ${hint}` : ''}`;
}

/** `Did you mean "x"? `, ready to lead a hint, or '' when no valid name is close. */
export function didYouMean(name: string, valid: Iterable<string>): string {
  const maxDistance = Math.max(2, Math.floor(name.length / 3));
  const nearest = closestMatch(name, [...valid], { maxDistance });
  return nearest === undefined ? '' : `Did you mean "${nearest}"? `;
}
