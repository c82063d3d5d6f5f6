import { type LanguageManager, type Route, type RouteProvider, t } from '@mortise/core';
import type { Constraint, ConstraintContext, EntityTypeManager } from '@mortise/module-entity';
import type { AliasClaims } from '../../AliasClaims.ts';
import type { AliasRepository } from '../../AliasRepository.ts';
import { isOrphan } from '../../isOrphan.ts';
import { systemPathOf } from '../../systemPathOf.ts';
import { aliasLanguageOf } from '../../wantedAlias.ts';

/** Rejects an alias that would hide another alias, or a page such as the login form. */
export class FreeAlias implements Constraint {
  static definition = { id: 'FreeAlias' };
  static inject = [
    'path_alias.repository',
    'router.route_provider',
    'language_manager',
    'entity_type.manager',
    'path_alias.claims',
  ];

  constructor(
    private readonly repository: AliasRepository,
    private readonly routes: RouteProvider,
    private readonly languages: LanguageManager,
    private readonly types: EntityTypeManager,
    private readonly claims: AliasClaims,
  ) {}

  async validate(value: unknown, { entity }: ConstraintContext): Promise<string | undefined> {
    const alias = value as string;
    const [holders, own] = [
      await this.repository.findHolders(alias, aliasLanguageOf(entity)),
      systemPathOf(entity, this.routes),
    ];
    const holder = holders.find(({ path }) => path !== own) ?? holders[0];
    const segments = alias.toLowerCase().split('/');
    if (!holder && this.languages.getLanguages().some(({ id }) => id === segments[1]))
      return t('An address cannot start with /@code, which chooses a language.', { code: segments[1] });
    const isFree = holder
      ? holder.path === own || (await isOrphan(holder.path, this.types, this.routes))
      : this.claims.findRival(alias) === undefined &&
        ![...this.routes.getAllRoutes()].some(([, route]) => couldMatch(route, segments));
    return isFree ? undefined : t('The address @alias is already in use.', { alias });
  }
}

/** A route that starts with a placeholder is a catch-all, so an alias may override it. */
function couldMatch(route: Route, segments: readonly string[]): boolean {
  const parts = route.getPath().toLowerCase().split('/');
  const isOptional = (part: string): boolean => part.startsWith('{') && route.hasDefault(part.slice(1, -1));
  return (
    parts[1] === segments[1] &&
    segments.length <= parts.length &&
    parts.every((part, index) =>
      index >= segments.length ? isOptional(part) : part === segments[index] || part.includes('{'),
    )
  );
}
