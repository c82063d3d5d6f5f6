import { createSite } from './sites.mjs';

const SECTIONS = 500;

/** The default site, and a module with a JSON route for each section. */
export function createApiSite() {
  const route = (section) => `api.section_${section}:
  path: /section-${section}/{id}
  defaults: { _controller: './src/Sections.js::show', section: ${section} }
  requirements: { _permission: access content }
`;
  const site = createSite({
    'modules/api/api.info.yml': 'name: API\ntype: module\ndependencies: [user]\n',
    'modules/api/api.routing.yml': Array.from({ length: SECTIONS }, (_, section) => route(section)).join(''),
    'modules/api/src/Sections.js':
      'export class Sections {\n  show({ section, id }) {\n    return { section, id };\n  }\n}\n',
  });
  site.mortise('module:enable', 'api');
  return site;
}
