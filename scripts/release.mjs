// Turns the changesets into versions, and publishes each version that the configured registry lacks.
import { buildCleanly } from './packages.mjs';
import { run } from './run.mjs';

const args = process.argv.slice(2);

buildCleanly();
if (!args.includes('--dry-run') && process.env.npm_config_dry_run !== 'true') run('changeset', ['version']);
run('pnpm', ['--recursive', 'publish', '--access=public', '--no-git-checks', ...args]);
