import { type Blueprint, type Check, didYouMean, type Finding } from '@mortise/core';
import { LINK_SHAPES } from '../../MenuLinks.ts';

/** A link to a route that is not there is silently left out, so one that looks like a typo is reported. */
export class LinksCheck implements Check {
  static definition = { id: 'links', files: LINK_SHAPES, routeKeys: ['_admin_route', 'front_page'] };

  check(site: Blueprint): Finding[] {
    const names = Object.keys(site.routes.all());
    const isLocal = (module: string | undefined): boolean =>
      site.modules.some(({ name, packaged }) => name === module && !packaged);
    const links = Object.keys(LINK_SHAPES).flatMap((kind) => site.findYaml(kind).flatMap((file) => file.entries()));
    return links.flatMap(([id, link]) =>
      ['route_name', 'base_route'].flatMap((key): Finding[] => {
        const { text, source } = link.get(key) ?? {};
        if (text === undefined || names.includes(text) || !isLocal(source?.module)) return [];
        const hint = didYouMean(text, names).trim();
        const message = `Link "${id}" names the route "${text}", which no routing file defines.`;
        return hint === '' ? [] : [{ severity: 'warning', code: 'CHECK_UNKNOWN_ROUTE', message, source, hint }];
      }),
    );
  }
}
