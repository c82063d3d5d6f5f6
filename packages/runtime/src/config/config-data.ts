import { MortiseError } from '@mortise/module-loader';

/** The values of one config object, by key. */
export type ConfigData = Readonly<Record<string, unknown>>;

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Maps are merged at any depth; anything else, a list included, is replaced. */
export function mergeData(base: ConfigData, over: ConfigData): ConfigData {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const under = merged.get(key);
    if (value !== undefined) merged.set(key, isMap(under) && isMap(value) ? mergeData(under, value) : value);
  }
  return Object.fromEntries(merged);
}

/** The value at a key such as `page.front`. */
export function valueAt(data: unknown, key: string): unknown {
  let value = data;
  for (const step of key === '' ? [] : key.split('.')) {
    value =
      typeof value === 'object' && value !== null && Object.hasOwn(value, step)
        ? (value as ConfigData)[step]
        : undefined;
  }
  return value;
}

/** A copy with the value at the key, or without the key if the value is undefined. */
export function withValue(data: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (value === undefined && valueAt(data, step) === undefined) return data;
  const inner = withValue(valueAt(data, step), rest, value);
  if (Array.isArray(data) && /^\d+$/.test(step))
    return data.toSpliced(Number(step), 1, ...(inner === undefined ? [] : [inner]));
  const entries = new Map(Object.entries(isMap(data) ? data : {}));
  if (inner === undefined) entries.delete(step);
  else entries.set(step, inner);
  return Object.fromEntries(entries);
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A name is also a file name, on any system. */
export function checkConfigName(name: string): void {
  if (/^[a-z][a-z\d_]*(?:\.[\w-]+)+$/.test(name) && name.length <= 245) return;
  throw new MortiseError({
    code: 'CONFIG_INVALID_NAME',
    message: `"${name}" cannot be the name of a config object.`,
    hint: 'Start with the name of the module that owns it, as in greeter.settings, and use letters, digits, "_", "-" and dots.',
  });
}

/** The module whose name the config's starts with. */
export function ownerOf(name: string): string {
  return name.slice(0, name.indexOf('.'));
}
