import { type Blueprint, type Check, didYouMean, type Finding, type YamlNode } from '@mortise/core';
import { findUnfilled, LINK_SHAPES } from '../../MenuLinks.ts';

const MENUS = ['main', 'account', 'admin'];

/** A link that leads nowhere is silently left out, so one that looks like a mistake is reported. */
export class LinksCheck implements Check {
  static definition = { id: 'links', files: LINK_SHAPES, routeKeys: ['_admin_route', 'front_page'] };

  check(site: Blueprint): Finding[] {
    const routes = Object.keys(site.routes.all());
    const isLocal = ([, { source }]: [string, YamlNode]): boolean =>
      site.modules.some(({ name, packaged }) => name === source.module && !packaged);
    const linksOf = (kind: string): [string, YamlNode][] =>
      site.findYaml(kind).flatMap((file) => file.entries().filter(isLocal));
    const menuLinks = linksOf('links.menu');
    return [
      ...[...menuLinks, ...linksOf('links.task')].flatMap(([id, link]) => [
        ...findTypo(id, link.get('route_name'), 'route', routes),
        ...findTypo(id, link.get('base_route'), 'route', routes),
        ...findTypo(id, link.get('menu_name'), 'menu', MENUS),
      ]),
      ...menuLinks.flatMap(([id, link]) => checkParameters(id, link, site)),
    ];
  }
}

/** Any other name may be that of something optional, or of a menu of the site's own. */
function findTypo(
  id: string,
  named: YamlNode | undefined,
  kind: 'route' | 'menu',
  known: readonly string[],
): Finding[] {
  const { text, source } = named ?? {};
  const hint = text === undefined || known.includes(text) ? '' : didYouMean(text, known).trim();
  const message = `Link "${id}" names the ${kind} "${text}", which ${kind === 'route' ? 'no routing file defines' : 'is none of the usual ones'}.`;
  return hint === ''
    ? []
    : [{ severity: 'warning', code: `CHECK_UNKNOWN_${kind.toUpperCase()}`, message, source, hint }];
}

function checkParameters(id: string, link: YamlNode, { routes }: Blueprint): Finding[] {
  const { text = '', source } = link.get('route_name') ?? {};
  const route = routes.get(text);
  const name =
    route &&
    findUnfilled(
      route,
      link
        .get('route_parameters')
        ?.entries()
        .map(([key]) => key) ?? [],
    );
  if (name === undefined) return [];
  const message = `Link "${id}" gives no {${name}} for the route "${text}", and so is never shown.`;
  const hint = `Add route_parameters: { ${name}: VALUE }.`;
  return [{ severity: 'error', code: 'CHECK_MISSING_PARAMETER', message, source, hint }];
}
