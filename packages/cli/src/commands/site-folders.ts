import { resolve } from 'node:path';
import type { SiteUpgrade } from '@mortise/authoring/internal';
import type { BuiltIn } from '../built-in.ts';
import { shortPath } from '../describe-problem.ts';
import { text } from '../input.ts';
import { loadAuthoring } from '../load-authoring.ts';

const PAST_TENSE = { create: 'Created', update: 'Updated', delete: 'Deleted' } as const;

const create: BuiltIn = {
  id: 'site:create',
  description: 'Make a site in a folder of its own',
  arguments: { '<dir>': 'A new or an empty folder' },
  options: {
    '--minimal': 'Leave out all modules',
    '--registry <url>': 'Install Mortise from this registry, in place of carrying its tarballs',
  },
  async execute(input, output) {
    const { createSite } = await loadAuthoring();
    const root = resolve(text(input, 'dir')!);
    await createSite(root, { minimal: input.minimal === true, registry: text(input, 'registry') });
    output.line(
      `Created a site in ${shortPath(root) || root}. There, run:\n\n  npm install\n  npm start\n\npnpm works too.`,
    );
  },
};

const upgrade: BuiltIn = {
  id: 'site:upgrade',
  description: 'Upgrade a site that site:create made to the Mortise that runs this command',
  arguments: { '<dir>': "The site's folder" },
  options: { '--dry-run': 'Show what would change, and write nothing' },
  async execute(input, output) {
    const { planUpgrade, writeChanges } = await loadAuthoring();
    const root = resolve(text(input, 'dir')!);
    const plan = await planUpgrade(root);
    if (!input.dryRun) writeChanges(root, plan.changes);
    for (const { action, path } of plan.changes)
      output.line(`${input.dryRun ? `Would ${action}` : PAST_TENSE[action]} ${path}`);
    for (const warning of plan.warnings) output.warn(`Warning: ${warning}`);

    const place = shortPath(root) || root;
    if (plan.changes.length > 0) {
      output.line(input.dryRun ? '\nNothing was written.' : `\nUpgraded ${place}. There, run:\n\n${nextSteps(plan)}`);
    } else if (plan.fromRegistry.length > 0) {
      output.line(`The files in ${place} need no change. To get the registry's packages, run:\n\n${nextSteps(plan)}`);
    } else {
      const install = `If you have not run "${plan.packageManager} install" there since its last upgrade, do so.`;
      output.line(`${place} already has this Mortise, so nothing was changed. ${install}`);
    }
  },
};

/** `site:create` and `site:upgrade`, which work on a folder and open no site. */
export const siteFolderCommands: readonly BuiltIn[] = [create, upgrade];

function nextSteps({ packageManager, fromRegistry }: SiteUpgrade): string {
  const isPnpm = packageManager === 'pnpm';
  const mortise = isPnpm ? 'pnpm exec mortise' : 'npx mortise';
  // An install alone keeps each locked version that is still in range.
  const update = isPnpm ? 'pnpm update --no-save "@mortise/*"' : `npm update ${fromRegistry.join(' ')}`;
  const commands = [
    `${mortise} site:backup`,
    isPnpm ? 'pnpm install --no-frozen-lockfile' : 'npm install',
    ...(fromRegistry.length > 0 ? [update] : []),
    `${mortise} check`,
    `${mortise} cache:rebuild`,
  ];
  return `${commands.map((command) => `  ${command}`).join('\n')}

The backup comes first because the new code migrates the database. site:backup copies SQLite only: for PostgreSQL or
MySQL, make a dump. Then restart the site, and commit the changed files with the lockfile.
On each server: back up, install, run "mortise deploy" and restart.`;
}
