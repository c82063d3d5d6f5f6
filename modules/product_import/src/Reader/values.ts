import type { VariationDto } from '../dto.ts';
import { BadValue } from './prices.ts';

const YES = ['true', 'yes', 'y', '1', 'active', 'wahr', 'vrai', 'verdadero', 'ja'];
const NO = ['false', 'no', 'n', '0', '-1', 'draft', 'archived', 'unlisted', 'falsch', 'faux', 'falso', 'nein'];

/** Empty counts as yes. A spreadsheet writes true and false in its own language. */
export function parseFlag(text: string): boolean {
  if (text === '' || YES.includes(text.toLowerCase())) return true;
  if (NO.includes(text.toLowerCase())) return false;
  throw new BadValue(`"${text}" is neither true nor false`);
}

export function parseStock(text: string): number | null {
  if (text === '') return null;
  if (/^[+-]?\d{1,15}(?:[.,]00?)?$/.test(text)) return Number.parseInt(text, 10);
  throw new BadValue(`"${text}" is not a whole number`);
}

export function parseTags(text: string): string[] {
  return [...new Set(text.split(',').map((tag) => tag.trim()))].filter(Boolean);
}

/** Shopify gives a product without options one that is named Title. */
export function toOptions(pairs: readonly (readonly [name: string, value: string])[]): string[] {
  return pairs
    .filter(([, value]) => value !== '' && value !== 'Default Title')
    .map(([name, value]) => (name === '' ? value : `${name}: ${value}`));
}

/** The options of a source that has up to three names and values, of which those that it lacks are undefined. */
export function fromOptionParts(
  parts: NonNullable<VariationDto['optionParts']>,
): Pick<VariationDto, 'options' | 'optionParts'> {
  const isWhole = parts.every(({ name, value }) => name !== undefined && value !== undefined);
  const isAbsent = parts.every(({ name, value }) => name === undefined && value === undefined);
  return {
    options: toOptions(parts.map(({ name = '', value = '' }) => [name, value])),
    optionParts: isWhole || isAbsent ? undefined : parts,
  };
}

/** Lists the fields that are marked false. */
export function unstatedOf<Field extends string>(isStated: Readonly<Record<Field, boolean>>): Field[] | undefined {
  const fields = (Object.keys(isStated) as Field[]).filter((field) => !isStated[field]);
  return fields.length > 0 ? fields : undefined;
}

/** Throws for one that nothing tells from an earlier one, as either price could be the right one. */
export function addVariation(variations: VariationDto[], added: VariationDto): void {
  const isTwin = ({ sku, options }: VariationDto): boolean =>
    sku === added.sku && options.join('\n') === added.options.join('\n');
  if (variations.some(isTwin))
    throw new BadValue('An earlier variation has the same options and SKU. Give each its own options or SKU');
  variations.push(added);
}

/** Puts the value's name in front of what is wrong with it. */
export function named<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof BadValue ? new BadValue(`${name} ${error.message}`) : error;
  }
}

/** `name` is the source's for the description. Text without a tag or an entity is left as it is. */
export function formatOfBody(name: string, body: string): 'html' | undefined {
  return /html/i.test(name) && /<\/?[a-z][^<>]*>|&#?\w+;/i.test(body) ? 'html' : undefined;
}
