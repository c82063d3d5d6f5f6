import { type CommandInput, MortiseError } from '@mortise/core';

/** The value of an argument or option, if it was given. */
export function text(input: CommandInput, name: string): string | undefined {
  const value = input[name];
  return typeof value === 'string' ? value : undefined;
}

/** Names may be set apart by spaces or, as Drush allows, by commas. */
export function names(input: CommandInput, name: string): string[] {
  const given = [input[name] ?? []].flat().flatMap((each) => String(each).split(','));
  return [...new Set(given.filter((each) => each !== ''))];
}

/** The value of a numeric option, if it was given. Throws if it is no number or out of range. */
export function number(input: CommandInput, name: string, { whole = false, max = Infinity } = {}): number | undefined {
  const given = text(input, name);
  if (given === undefined) return undefined;
  if ((whole ? /^\d+$/ : /^\d+(?:\.\d+)?$/).test(given) && Number(given) <= max) return Number(given);
  throw new MortiseError({
    code: 'CLI_INVALID_OPTION',
    message: `"${given}" is not a value for --${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.`,
    hint: `Give a ${whole ? 'whole ' : ''}number from 0 ${max === Infinity ? 'up' : `to ${max}`}.`,
  });
}
