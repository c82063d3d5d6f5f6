import { RoutingError, type SourceLocation } from '../routing-error.ts';
import { fromPcre } from './from-pcre.ts';

/** The parts of a route that its path pattern depends on. */
interface RouteDeclaration {
  getPath(): string;
  hasDefault(name: string): boolean;
  getRequirement(name: string): string | undefined;
  getSourceOf(part: string): SourceLocation | undefined;
}

export type Placeholder = Readonly<{
  name: string;
  /** The punctuation before it, which is left out with it when it is optional. */
  separator: string;
  optional: boolean;
  /** What a value has to look like to go into a generated URL. */
  accepts: RegExp;
  /** The pattern for a decoded value, or undefined where anything goes. */
  source: string | undefined;
}>;

export type Part = string | Placeholder;

export type Segment =
  | Readonly<{ kind: 'text'; text: string }>
  | Readonly<{ kind: 'any'; name: string }>
  | Readonly<{ kind: 'pattern'; names: readonly string[]; exact: RegExp; anyCase: RegExp }>;

export type PathPattern = Readonly<{
  /** The path from left to right, for generating it. */
  parts: readonly Part[];
  /** The path between its slashes, for matching it. */
  segments: readonly Segment[];
  requiredSegments: number;
  placeholders: readonly string[];
  /** One bit for each required segment, set where it is plain text. The highest wins a request. */
  fit: number;
}>;

const SEPARATOR = /[/,;.:\-_~+*=@|]/;

export function compilePath(route: RouteDeclaration): PathPattern {
  const parts = readParts(route);
  const grouped = groupBySegment(parts);
  const required = grouped.filter((segment) => !segment.every((part) => typeof part !== 'string' && part.optional));
  const segments = grouped.map(compileSegment);
  return {
    parts,
    segments,
    requiredSegments: required.length,
    placeholders: parts.flatMap((part) => (typeof part === 'string' ? [] : [part.name])),
    fit: segments.slice(0, required.length).reduce((fit, { kind }) => fit * 2 + (kind === 'text' ? 1 : 0), 0),
  };
}

function readParts(route: RouteDeclaration): Part[] {
  // Text at the even positions, placeholder names at the odd ones.
  const pieces = route
    .getPath()
    .replace(/\/+$/, '')
    .split(/\{([^{}]*)\}/);
  checkPieces(route, pieces);

  const parts: Part[] = pieces.at(-1) === '' ? [] : [pieces.at(-1)!];
  for (let index = pieces.length - 2; index > 0; index -= 2) {
    const name = pieces[index]!;
    const before = pieces[index - 1]!;
    const separator = SEPARATOR.test(before.slice(-1)) ? before.slice(-1) : '';
    const optional = route.hasDefault(name) && parts.every((part) => typeof part !== 'string' && part.optional);
    const textAfter = pieces
      .slice(index + 1)
      .filter((_, offset) => offset % 2 === 0)
      .join('');
    parts.unshift({ name, separator, optional, ...readRequirement(route, name, textAfter.charAt(0)) });
    if (before.length > separator.length) parts.unshift(before.slice(0, before.length - separator.length));
  }
  return parts;
}

function checkPieces(route: RouteDeclaration, pieces: readonly string[]): void {
  const fail = (problem: string, hint: string): never => {
    const message = `The path "${route.getPath()}" ${problem}.`;
    throw new RoutingError('ROUTING_INVALID_PATH', message, hint, route.getSourceOf('path'));
  };
  if (route.getPath().includes('//')) fail('has an empty segment', 'Remove one of the slashes.');
  pieces.forEach((piece, index) => {
    if (index % 2 === 0) {
      if (/[{}]/.test(piece)) fail('has a brace without a partner', 'Write a placeholder as {name}.');
    } else if (!/^[A-Za-z_]\w*$/.test(piece) || piece === '__proto__') {
      fail(
        `has a placeholder called "${piece}"`,
        'Use letters, digits and underscores. Patterns go under "requirements".',
      );
    } else if (pieces.some((other, earlier) => earlier % 2 === 1 && earlier < index && other === piece)) {
      fail(`uses {${piece}} twice`, 'Give each placeholder its own name.');
    }
  });
}

function readRequirement(
  route: RouteDeclaration,
  name: string,
  nextCharacter: string,
): Pick<Placeholder, 'accepts' | 'source'> {
  const requirement = route.getRequirement(name);
  if (requirement === undefined) {
    const stop = nextCharacter !== '/' && SEPARATOR.test(nextCharacter) ? escapeText(nextCharacter) : '';
    return { accepts: new RegExp(`^[^/${stop}]+$`, 'u'), source: stop ? `[^${stop}]+` : undefined };
  }
  const source = fromPcre(requirement);
  try {
    // On its own first, or a stray bracket would be balanced by the group around it.
    return { accepts: new RegExp(`^(?:${new RegExp(source, 'su').source})$`, 'su'), source };
  } catch (error) {
    throw new RoutingError(
      'ROUTING_INVALID_REQUIREMENT',
      `The requirement for {${name}}, "${requirement}", is not a usable pattern: ${(error as Error).message.split(': ').at(-1)}.`,
      'Write it as a regular expression without delimiters or flags.',
      route.getSourceOf(`requirements.${name}`),
    );
  }
}

function groupBySegment(parts: readonly Part[]): Part[][] {
  const segments: Part[][] = [];
  for (const part of parts) {
    if (typeof part === 'string') {
      const [continued = '', ...started] = part.split('/');
      if (continued !== '') segments.at(-1)!.push(continued);
      segments.push(...started.map((text) => (text === '' ? [] : [text])));
    } else if (part.separator === '/') segments.push([{ ...part, separator: '' }]);
    else segments.at(-1)!.push(part);
  }
  return segments;
}

function compileSegment(parts: readonly Part[]): Segment {
  const placeholders = parts.filter((part) => typeof part !== 'string');
  const [first] = placeholders;
  if (!first) return { kind: 'text', text: parts.filter((part) => typeof part === 'string').join('') };
  if (parts.length === 1 && first.separator === '' && first.source === undefined) {
    return { kind: 'any', name: first.name };
  }
  const source = parts.reduceRight<string>((rest, part) => {
    if (typeof part === 'string') return escapeText(part) + rest;
    const group = `${escapeText(part.separator)}(?<${part.name}>${part.source ?? '.+'})${rest}`;
    return part.optional ? `(?:${group})?` : group;
  }, '');
  return {
    kind: 'pattern',
    names: placeholders.map(({ name }) => name),
    exact: new RegExp(`^${source}$`, 'su'),
    anyCase: new RegExp(`^${source}$`, 'isu'),
  };
}

function escapeText(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}
