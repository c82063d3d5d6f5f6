export type Requirement = Readonly<{ needsAll: boolean; names: readonly string[] }>;

/** Commas mean all of them, and plus signs any. */
export function readRequirement(text: string): Requirement {
  const needsAll = text.includes(',');
  return { needsAll, names: text.split(needsAll ? ',' : '+') };
}
