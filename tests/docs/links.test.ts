import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import glob from 'fast-glob';
import { expect, it } from 'vitest';
import { repository } from '../support/files.ts';

const proseOf = (file: string) => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
const anchorsOf = (file: string) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('has no link to a file or a heading that does not exist', () => {
  const pages = glob.sync(['*.md', 'docs/**/*.md', '{bench,packages/*,modules/*}/README.md'], {
    cwd: repository,
    ignore: ['**/node_modules/**'],
  });
  const links = pages.flatMap((page) =>
    [...proseOf(join(repository, page)).matchAll(/\]\((?!\w+:|\/)([^)#]*)(?:#([^)]*))?\)/g)].map(
      ([, path, anchor]) => ({
        page,
        path: path!,
        anchor,
      }),
    ),
  );
  const broken = links.filter(({ page, path, anchor }) => {
    const target = join(repository, path === '' ? page : join(dirname(page), path));
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });

  expect(links.length).toBeGreaterThan(200);
  expect(broken).toEqual([]);
});
