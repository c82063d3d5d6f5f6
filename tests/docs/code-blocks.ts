import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../support/files.ts';

/** The pages whose samples are whole files of a module. */
export const PAGES = [
  'README.md',
  'docs/concepts.md',
  ...readdirSync(join(repository, 'docs/guides')).map((name) => `docs/guides/${name}`),
];

/** A page's code blocks. A block that is a file gives its relative path in a comment on its first line. */
export const blocksOf = (page: string) =>
  [...readFileSync(join(repository, page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code: code!,
    path: /^(?:#|\/\/|\{% #) (\w\S*\/\S+)(?: %\})?\n/.exec(code!)?.[1],
  }));

/** The files of the modules on these pages, by module name and path. A module that shows no info file gets one. */
export function modulesOf(...pages: string[]) {
  const modules: Record<string, Record<string, string>> = {};
  for (const { language, code, path } of pages.flatMap(blocksOf)) {
    if (path === undefined || language === 'po') continue;
    const [name, ...rest] = path.split('/');
    (modules[name!] ??= {})[rest.join('/')] = code;
  }
  return modules;
}
