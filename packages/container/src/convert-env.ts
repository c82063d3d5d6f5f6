import { ContainerError } from './container-error.ts';
import { didYouMean } from './problem.ts';

const BOOLEANS = new Map<string, boolean>([
  ...['1', 'true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['0', 'false', 'no', 'off', ''].map((word) => [word, false] as const),
]);

/** Each gives undefined for text that it cannot read. */
const PROCESSORS = new Map<string, (text: string) => unknown>([
  ['string', (text) => text],
  ['trim', (text) => text.trim()],
  ['int', (text) => (/^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : undefined)],
  ['float', (text) => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined)],
  ['bool', (text) => BOOLEANS.get(text.trim().toLowerCase())],
  ['json', parseJson],
]);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function convertEnv(processor: string, value: unknown, variable: string): unknown {
  const convert = PROCESSORS.get(processor);
  if (!convert) {
    const names = [...PROCESSORS.keys(), 'default'];
    throw new ContainerError({
      code: 'CONTAINER_INVALID_ENV',
      message: `"${processor}" is not a way to read the environment variable ${variable}.`,
      hint: `${didYouMean(processor, names)}Use one of ${names.join(', ')}.`,
    });
  }
  // A default from the parameters already has its type.
  if (typeof value !== 'string') return value;
  const converted = convert(value);
  if (converted !== undefined) return converted;
  // The value is left out of the message, as it may be a secret.
  throw new ContainerError({
    code: 'CONTAINER_INVALID_ENV',
    message: `The environment variable ${variable} is not a valid ${processor}.`,
    hint: `Set ${variable} to a valid ${processor}, or remove "${processor}:" from the placeholder.`,
  });
}
