import type { Entity } from '@mortise/module-entity';
import { ANY_LANGUAGE } from './aliases.ts';

export function hasAliasField(entity: Entity): boolean {
  return entity.getFields().get('path')?.type === 'path';
}

/** The alias of the original serves every language that has none of its own. */
export function aliasLanguageOf(entity: Entity): string {
  return entity.isDefaultTranslation() || !entity.getFields().get('path')?.translatable
    ? ANY_LANGUAGE
    : entity.langcode;
}

/** That of a translation is used only while it is published, as links in its language would give its words away. */
export function wantedAlias(entity: Entity, publishedKey: string | undefined): string | null {
  const isHidden =
    aliasLanguageOf(entity) !== ANY_LANGUAGE && publishedKey !== undefined && entity.get(publishedKey) !== true;
  return isHidden ? null : entity.get<string | null>('path');
}
