// Builds, and runs the tests of the package or module in the working directory. Arguments go to vitest.
import { run } from './run.mjs';

run('npm', ['run', '--silent', 'build']);
process.env.MORTISE_TEST_LONG = '1';
// From the root, which has the one vitest config, and the site whose modules tests may enable.
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--dir', process.cwd(), ...process.argv.slice(2)]);
