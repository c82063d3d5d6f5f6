import { inspect } from 'node:util';

/** One pass, so that a value which looks like a placeholder stays as it is. */
export function fillPlaceholders(message: string, context: Readonly<Record<string, unknown>>): string {
  return message.replace(/[@%:](\w+)/g, (placeholder, name: string) => {
    if (Object.hasOwn(context, placeholder)) return toText(context[placeholder]);
    return placeholder.startsWith('@') && Object.hasOwn(context, name) ? toText(context[name]) : placeholder;
  });
}

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return value instanceof Error ? value.message : inspect(value, { breakLength: Infinity });
}
