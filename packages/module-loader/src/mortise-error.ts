import { formatProblem, type Problem, type SourceLocation } from '@mortise/container';

/**
 * Reports mistakes that the user can fix. `problems` lists them all; `code`, `source` and `hint` are those of the
 * first.
 */
export class MortiseError extends Error {
  override readonly name: string = 'MortiseError';
  readonly problems: readonly Problem[];
  readonly code: string;
  readonly source: SourceLocation | undefined;
  readonly hint: string | undefined;

  constructor(problems: Problem | readonly Problem[]) {
    const all = [...new Map([problems].flat().map((problem) => [formatProblem(problem), problem]))];
    const first = all[0]![1];
    super(all.map(([text]) => text).join('\n\n'), first.cause === undefined ? {} : { cause: first.cause });
    this.problems = all.map(([, problem]) => problem);
    this.code = first.code;
    this.source = first.source;
    this.hint = first.hint;
  }

  /** Throws unless the list is empty. */
  static throwIfAny(problems: readonly Problem[]): void {
    if (problems.length > 0) throw new MortiseError(problems);
  }
}

/** Converts anything that was thrown to a list of problems. `fallback` supplies what the error lacks. */
export function toProblems(error: unknown, fallback: Partial<Problem> = {}): Problem[] {
  const known = (error ?? {}) as Partial<Problem & Pick<MortiseError, 'problems'>>;
  if (Array.isArray(known.problems)) {
    return known.problems.map((problem: Problem) => ({ ...problem, source: problem.source ?? fallback.source }));
  }
  const text = error instanceof Error ? error.message : String(error);
  const message = fallback.message === undefined ? text : `${fallback.message}: ${text}`;
  if (typeof known.code === 'string' && typeof known.hint === 'string') {
    return [{ code: known.code, message, hint: known.hint, source: known.source ?? fallback.source, cause: error }];
  }
  return [
    {
      /** Code threw an error that has no code and hint of its own. */
      code: 'UNEXPECTED_ERROR',
      ...fallback,
      message,
      cause: error,
    },
  ];
}
