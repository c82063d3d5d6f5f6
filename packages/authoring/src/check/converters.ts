import type { ServiceClass } from '@mortise/container';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';

/** What a route's parameter is upcast to, as far as the checks of modules can say. */
export function findParameterClass(
  site: SiteBlueprint,
  name: string,
  definition: Record<string, unknown>,
): ServiceClass | undefined {
  return site.checks.map(({ plugin }) => plugin.findParameterClass?.(site, name, definition)).find((type) => type);
}

/** Which parameters such a converter takes, only the constructed service could say. */
export function hasUnknownConverters({ services, checks }: SiteBlueprint): boolean {
  const explained = checks.flatMap(({ plugin, provider }) => (plugin.findParameterClass ? [provider] : []));
  return services.taggedWith('paramconverter').some(({ source }) => !explained.includes(source?.module ?? ''));
}
