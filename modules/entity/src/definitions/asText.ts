/** What a value of a plain field says, for turning it into a value of another type. Undefined for a structured one. */
export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}

/** The number that a value stands for, if writing that number gives the value again. */
export function asNumber(value: unknown, fromType: string): number | undefined {
  const text = asText(value);
  // The zeros at the end of a decimal are padding. Those of a text may mean something.
  const written = fromType === 'decimal' && text?.includes('.') ? text.replace(/\.?0*$/, '') : text;
  return written !== undefined && String(Number(written)) === written && Number.isFinite(Number(written))
    ? Number(written)
    : undefined;
}
