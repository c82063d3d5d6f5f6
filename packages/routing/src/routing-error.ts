import { closestMatch } from 'leven';

export type SourceLocation = Readonly<{ file: string; line: number; column: number; module?: string }>;

type Code =
  | 'ROUTING_INVALID_PATH'
  | 'ROUTING_INVALID_REQUIREMENT'
  | 'ROUTING_UNKNOWN_REQUIREMENT'
  | 'ROUTING_UNKNOWN_CONVERTER'
  | 'ROUTING_UNKNOWN_ROUTE'
  | 'ROUTING_INVALID_PARAMETER'
  | 'ROUTING_INVALID_URL';

/** Thrown for an invalid route, or a URL that cannot be generated. Branch on `code`; the wording may change. */
export class RoutingError extends Error {
  override readonly name = 'RoutingError';
  readonly code: Code;
  readonly hint: string;
  readonly source: SourceLocation | undefined;

  constructor(code: Code, message: string, hint: string, source?: SourceLocation) {
    super(message);
    this.code = code;
    this.hint = hint;
    this.source = source;
  }
}

export function didYouMean(name: string, valid: Iterable<string>): string {
  const nearest = closestMatch(name, [...valid], { maxDistance: Math.max(2, Math.floor(name.length / 3)) });
  return nearest === undefined ? '' : `Did you mean "${nearest}"? `;
}
