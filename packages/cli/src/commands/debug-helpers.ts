import { type CommandOutput, didYouMean, MortiseError } from '@mortise/core';

/** The items that have exactly the wanted key, or else those with a key that contains it. Throws if there are none. */
export function select<Item>(
  all: readonly Item[],
  keysOf: (item: Item) => string[],
  wanted: string | undefined,
  kind: string,
  normalise = (key: string): string => key,
): { matches: readonly Item[]; exact?: Item } {
  if (wanted === undefined) return { matches: all };
  const having = (test: (key: string) => boolean): Item[] => all.filter((item) => keysOf(item).some(test));
  const identical = having((key) => key === wanted);
  const same = identical.length > 0 ? identical : having((key) => normalise(key) === normalise(wanted));
  if (same.length > 0) return same.length === 1 ? { matches: same, exact: same[0]! } : { matches: same };
  const matches = having((key) => normalise(key).includes(normalise(wanted)));
  if (matches.length > 0) return { matches };
  const hint = `${didYouMean(wanted, all.flatMap(keysOf))}Leave it out to list them all.`;
  throw new MortiseError({ code: 'CLI_NO_MATCH', message: `No ${kind} matches "${wanted}".`, hint });
}

/** Labels in one column, and each value on a line of its own beside them. */
export function printFields(
  output: CommandOutput,
  fields: Record<string, string | readonly string[] | undefined>,
): void {
  for (const [label, values] of Object.entries(fields)) {
    [values ?? []].flat().forEach((value, index) => output.line(`${(index === 0 ? label : '').padEnd(14)}${value}`));
  }
}
