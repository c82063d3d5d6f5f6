import type { FieldName } from './columns.ts';

/** Fields whose text is never prose, so that an apostrophe before digits cannot be one as in '47 or '90s. */
const CODE_FIELD = /^(?:id|sku|parent|stock|published|(?:list_|sale_)?price|option\d+_value)$/;
const GUARDED_DIGITS = /^'(?:0\d{2}|\d[\d\s.,/-]*(?:e\d+)?$)/i;

/**
 * A cell's text. Line ends and accents are brought into one form, so that the way a file was saved changes no product,
 * and what an export adds to keep a spreadsheet from reading a number or a formula is taken off.
 */
export function textOf(cell: string | undefined, field: FieldName): string {
  if (!cell) return '';
  const trimmed = cell.trim();
  const text = /[^ -~]/.test(trimmed) ? trimmed.replace(/\r\n?/g, '\n').normalize() : trimmed;
  if (text.startsWith('=')) return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
  if (!text.startsWith("'")) return text;
  return /^'[=+@-]/.test(text) || (CODE_FIELD.test(field) && GUARDED_DIGITS.test(text)) ? text.slice(1) : text;
}
