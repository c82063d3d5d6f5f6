import type { EntityTypeManager } from '@mortise/module-entity';
import type { RouteProvider } from '@mortise/core';
import { pathPatternOf } from './systemPathOf.ts';

/** Whether the path is the page of an entity that has gone, as happens while this module is off. */
export async function isOrphan(path: string, types: EntityTypeManager, routes: RouteProvider): Promise<boolean> {
  const id = /\/(\d+)(?:\/|$)/.exec(path)?.[1];
  if (id === undefined) return false;
  const type = [...types.getDefinitions().keys()].find(
    (each) => pathPatternOf(each, routes)?.replace(`{${each}}`, id) === path,
  );
  return type !== undefined && (await types.getStorage(type).load(id)) === undefined;
}
