import { run } from './run.mjs';

run('turbo', ['run', ...process.argv.slice(2), '--output-logs=errors-only']);
