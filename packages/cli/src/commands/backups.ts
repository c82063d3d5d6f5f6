import { Backups } from '@mortise/core';
import { type BuiltIn, JSON_OPTION, YES_OPTION } from '../built-in.ts';
import { shortPath } from '../describe-problem.ts';
import { text } from '../input.ts';

const backup: BuiltIn = {
  id: 'site:backup',
  description: "Copy the site's SQLite database, also while it runs",
  arguments: { '[file]': 'A new file, or a folder. The default is var/backups/' },
  options: JSON_OPTION,
  execute(input, output, sites) {
    const file = new Backups(sites.root).create(text(input, 'file'));
    output.result({ file }, () => output.line(`Wrote ${shortPath(file)}`));
  },
};

const restore: BuiltIn = {
  id: 'site:restore',
  description: "Replace the site's SQLite database with a backup, also while it runs",
  arguments: { '<file>': 'What site:backup wrote' },
  options: YES_OPTION,
  async execute(input, output, sites) {
    const file = text(input, 'file')!;
    const question = `Replace all content and config of the site with those of ${file}?`;
    const result = await new Backups(sites.root).restore(file, () => output.confirm(question));
    output.line(result ? `Restored ${file}.` : 'Nothing was changed.');
    if (result?.previous) output.line(`What the site held before is in ${shortPath(result.previous)}`);
    return result ? 0 : 1;
  },
};

/** `site:backup` and `site:restore`. */
export const backupCommands: readonly BuiltIn[] = [backup, restore];
