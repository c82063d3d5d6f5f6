export type DecimalMark = '.' | ',';

/** A value that cannot be read. Its message completes a sentence that starts with the value's name. */
export class BadValue extends Error {}

const GROUPED = /^[1-9]\d{0,2}(?:([ '’.,])\d{3})(?:\1\d{3})*$/;
const formats = new Map<string, { digits: number; signs: string[] }>();

export function isCurrency(code: string): boolean {
  return Intl.supportedValuesOf('currency').includes(code);
}

export function fractionDigitsOf(currency: string): number {
  return formatOf(currency).digits;
}

export function isPrice(text: string, currency: string): boolean {
  try {
    return parsePrice(text, currency, ',') !== '';
  } catch (error) {
    if (error instanceof BadValue) return false;
    throw error;
  }
}

/** The sign or code of another currency that a header such as "Price (€)" names. */
export function foreignSignIn(header: string, currency: string): string | undefined {
  return header
    .match(/\b[A-Z]{1,2}\p{Sc}|\p{Sc}|\b[A-Z]{3}\b/gu)
    ?.find((sign) => (/\p{Sc}/u.test(sign) || isCurrency(sign)) && !formatOf(currency).signs.includes(sign));
}

/** Whether a price, or the header above it, has a currency's sign or code. */
export function namesCurrency(text: string, currency: string): boolean {
  return /\p{Sc}/u.test(text) || text.toUpperCase().includes(currency);
}

/** The decimal mark that a number shows beyond doubt, if it shows one. */
export function markOf(text: string): DecimalMark | undefined {
  const number = text.replace(/^\D+|\D+$/g, '');
  const [asPoint, asComma] = [read(number, '.'), read(number, ',')];
  if ((asPoint === undefined) === (asComma === undefined)) return undefined;
  return asPoint === undefined ? ',' : '.';
}

/** Gives the exact number, with a point and no needless zeros. `mark` settles only what could be read both ways. */
export function parsePrice(text: string, currency: string, mark: DecimalMark | undefined): string {
  const { digits, signs } = formatOf(currency);
  const [, before = '', number = '', after = ''] = /^([^\d.,]*)(.*?)([^\d]*)$/s.exec(text.replace(/\s/g, ' '))!;
  const sign = (before + after).trim();
  const readings = { '.': read(number, '.'), ',': read(number, ',') };
  const [asPoint, asComma] = [readings['.'], readings[',']];
  if ((asPoint ?? asComma) === undefined || !/^(?:\p{L}{0,3}\p{Sc}?)$/u.test(sign))
    throw new BadValue(`"${text}" is not a price`);
  if (sign !== '' && !signs.includes(sign.toUpperCase()))
    throw new BadValue(`"${text}" is not a price in ${currency}. If that is the wrong currency, give --currency`);
  const isOpen = asPoint !== undefined && asComma !== undefined && asPoint !== asComma;
  if (isOpen && mark === undefined)
    throw new BadValue(
      `"${text}" is ambiguous: it could be ${asPoint} or ${asComma}. Say which with --decimal point or --decimal comma`,
    );
  const price = (isOpen ? readings[mark!] : (asPoint ?? asComma))!;
  if ((price.split('.')[1]?.length ?? 0) > digits)
    throw new BadValue(`"${text}" has more decimals than ${currency} has (${digits})`);
  return price;
}

function read(number: string, mark: DecimalMark): string | undefined {
  const [whole = '', fraction = '', ...more] = number.split(mark);
  if (
    more.length > 0 ||
    !/^\d*$/.test(fraction) ||
    whole + fraction === '' ||
    !(/^\d*$/.test(whole) || GROUPED.test(whole))
  )
    return undefined;
  const decimals = fraction.replace(/0+$/, '');
  return (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (decimals && `.${decimals}`);
}

function formatOf(currency: string): { digits: number; signs: string[] } {
  let known = formats.get(currency);
  if (!known) {
    const styles = (['symbol', 'narrowSymbol'] as const).map(
      (currencyDisplay) => new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }),
    );
    const symbols = styles.map((style) =>
      style
        .formatToParts(1)
        .find(({ type }) => type === 'currency')!
        .value.toUpperCase(),
    );
    formats.set(
      currency,
      (known = { digits: styles[0]!.resolvedOptions().maximumFractionDigits!, signs: [currency, ...symbols] }),
    );
  }
  return known;
}
