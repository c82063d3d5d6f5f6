const known = new Map<string, Map<string, readonly string[]>>();

/** The hook for one type, if it has any, and the one for all: `nodeInsert` and `entityInsert`. */
export function hookNames(entityTypeId: string, event: string): readonly string[] {
  let byEvent = known.get(entityTypeId);
  if (!byEvent) known.set(entityTypeId, (byEvent = new Map()));
  let names = byEvent.get(event);
  if (!names) {
    const prefix = hookPrefixOf(entityTypeId);
    byEvent.set(event, (names = [...(prefix === undefined ? [] : [prefix + event]), `entity${event}`]));
  }
  return names;
}

/** A type such as `entity_field` has none, as its hooks would be taken for others. */
export function hookPrefixOf(entityTypeId: string): string | undefined {
  if (/^entity(?:_|$)/.test(entityTypeId)) return undefined;
  return entityTypeId.replace(/_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

/** The hooks that a save or a deletion may invoke. */
export const WRITE_EVENTS = [
  'Presave',
  'Validate',
  'Insert',
  'Update',
  'Delete',
  'TranslationInsert',
  'TranslationDelete',
  'DraftSave',
  'DraftDiscard',
] as const;

export type WriteEvent = (typeof WRITE_EVENTS)[number];
