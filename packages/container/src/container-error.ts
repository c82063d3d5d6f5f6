import { formatProblem, type Problem, type SourceLocation } from './problem.ts';

/** Thrown for wiring mistakes. `problems` lists them all; `code`, `source` and `hint` are those of the first. */
export class ContainerError extends Error {
  override readonly name = 'ContainerError';
  readonly problems: readonly Problem[];
  readonly code: string;
  readonly source: SourceLocation | undefined;
  readonly hint: string | undefined;

  constructor(first: Problem, ...others: Problem[]) {
    super([first, ...others].map(formatProblem).join('\n\n'));
    this.problems = [first, ...others];
    this.code = first.code;
    this.source = first.source;
    this.hint = first.hint;
  }
}
