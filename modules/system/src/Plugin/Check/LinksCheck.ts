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
        ...checkRoute(id, link.get('route_name'), routes),
        ...checkRoute(id, link.get('base_route'), routes),
        ...checkMenu(id, link.get('menu_name')),
      ]),
      ...menuLinks.flatMap(([id, link]) => checkParameters(id, link, site)),
    ];
  }
}

function checkRoute(id: string, named: YamlNode | undefined, routes: readonly string[]): Finding[] {
  const hint = findTypo(named, routes);
  if (hint === '') return [];
  const message = `Link "${id}" names the route "${named!.text}", which no routing file defines.`;
  return [{ severity: 'warning', code: 'CHECK_UNKNOWN_ROUTE', message, source: named!.source, hint }];
}

function checkMenu(id: string, named: YamlNode | undefined): Finding[] {
  const hint = findTypo(named, MENUS);
  if (hint === '') return [];
  const message = `Link "${id}" names the menu "${named!.text}", which is none of the usual ones.`;
  return [{ severity: 'warning', code: 'CHECK_UNKNOWN_MENU', message, source: named!.source, hint }];
}

/** Only near misses count, as any other name may belong to an optional module or to one of the site's own menus. */
function findTypo(named: YamlNode | undefined, known: readonly string[]): string {
  return named?.text === undefined || known.includes(named.text) ? '' : didYouMean(named.text, known).trim();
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
