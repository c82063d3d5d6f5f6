import { join } from 'node:path';
import type { Files } from '@mortise/testing';
import { tempFolder, testSite } from '@mortise/testing/vitest';

export const PO = 'msgid "Home"\nmsgstr "Casa"\n';

/** A module whose routes, NAME.0 and so on, each show their own name. */
export function pages(name: string, ...paths: string[]): Record<string, Files> {
  const route = (path: string, index: number) =>
    `${name}.${index}: { path: '${path}', defaults: { _controller: './src/Page.js::show' }, requirements: { _access: 'TRUE' } }`;
  return {
    [name]: {
      routing: paths.map(route).join('\n'),
      'src/Page.js': 'export class Page { show(_, { route }) { return { route: route.name }; } }',
    },
  };
}

/** A site with content, aliases and languages. Of its `own` modules, only those in `enabled` are. */
export async function addressSite(own: Record<string, Files> = {}, enabled: string[] = []) {
  const modules = ['admin', 'block', 'locale', 'node', 'page_cache', 'path_alias', ...enabled];
  const site = await testSite({ enableInline: false, inlineModules: own, modules });
  return Object.assign(site, {
    warnings: () => site.logs.filter(({ level }) => level === 'warning').map(({ message }) => message),
    clashes: () => site.container.get('router.addresses').describeClashes(),
    importLanguage: (langcode: string) =>
      site.container.get('locale.translations').import(langcode, join(tempFolder({ 'x.po': PO }), 'x.po')),
    /** The title of the page at the path, or the name of its route. */
    ownerOf: async (path: string) => {
      const { html, status } = await site.visitor().get(path);
      return status === 200 ? (/<h1>(.*?)<|"route":"(.*?)"/.exec(html)?.slice(1).join('') ?? html) : status;
    },
  });
}
