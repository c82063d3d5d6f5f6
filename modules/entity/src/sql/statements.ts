/** SQL with a `?` for each parameter. No name or value from a query is ever part of the text. */
export class Sql {
  constructor(
    readonly text: string,
    readonly params: readonly unknown[] = [],
  ) {}
}

export const NOTHING = new Sql('');

/** Splices in other SQL, and makes a parameter of anything else. */
export function fragment(texts: TemplateStringsArray, ...values: readonly unknown[]): Sql {
  let text = texts[0]!;
  let params: unknown[] = [];
  for (const [at, value] of values.entries()) {
    if (!(value instanceof Sql)) params.push(value);
    else if (value.params.length > 0) params = params.concat(value.params);
    text += (value instanceof Sql ? value.text : '?') + texts[at + 1]!;
  }
  return new Sql(text, params);
}

export function raw(text: string | number): Sql {
  return new Sql(String(text));
}

export function join(parts: readonly Sql[], separator: string): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(separator),
    parts.flatMap(({ params }) => params),
  );
}

/** For `in`. The last value is repeated up to a power of two, which keeps the number of different statements small. */
export function list(values: readonly unknown[]): Sql {
  const length = 2 ** Math.ceil(Math.log2(values.length));
  return new Sql(
    `(${marks(length)})`,
    Array.from({ length }, (_, at) => values[at] ?? values.at(-1)),
  );
}

export function marks(count: number, mark = '?'): string {
  return `${mark}, `.repeat(count - 1) + mark;
}
