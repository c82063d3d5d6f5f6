import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { expect, it } from 'vitest';
import { findHints, UNKNOWN } from './find-hints.ts';
import { repository } from '../support/files.ts';

/** An order to repair that says neither what is wrong nor how. */
const EMPTY_ORDER = /^(?:(?:Fix|Correct|Repair) (?:it|that|this|(?:the|its) \w+)(?: and try again)?|Try again)\.$/;
const STATEMENT = /^(?:An?|The|There|This|That|Its?|Only|No|Nothing)\b/;
/** A list of the valid values is a next step too. */
const CHOICES = new RegExp(String.raw`\b(?:are|has|for|in):? ${UNKNOWN}\.$`);

function isVague(hint: string) {
  const sentences = hint.replace(new RegExp(`^${UNKNOWN} ?`), '').split(/(?<=\.) (?=[A-Z"])/);
  const namesNoStep = (text: string) => EMPTY_ORDER.test(text) || (STATEMENT.test(text) && !CHOICES.test(text));
  return /\bmend/i.test(hint) || sentences.every(namesNoStep);
}

const vagueHintsIn = (sources: Record<string, string>) =>
  findHints(sources)
    .filter(({ text }) => isVague(text))
    .map(({ file, line, text }) => `${file}:${line} ${text}`);

it('finds a next step in every hint of every package and module', () => {
  const files = glob.sync('{packages,modules}/*/src/**/*.ts', { cwd: repository, ignore: ['**/*.test*.ts'] });
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(join(repository, file), 'utf8')]));

  expect(findHints(sources).length).toBeGreaterThan(200);
  expect(vagueHintsIn(sources)).toEqual([]);
});

it.each([
  "fail({ hint: 'Mend the template.' })",
  "const hint = 'Nothing was changed. Fix it and try again.'",
  'const hint = `${suggestion}Correct the value.`',
  "const hint = isFile ? 'Delete the file.' : 'Its info file says so.'",
  "const fail = (message, hint) => {}; fail('It broke.', 'Try again.')",
  "import { OwnError } from './own-error.ts'; throw new OwnError('CODE', 'Nothing was changed.')",
])('finds the vague hint in %s', (code) => {
  const sources = { 'a.ts': code, 'own-error.ts': 'export class OwnError { constructor(code, hint) {} }' };

  expect(vagueHintsIn(sources)).toEqual([expect.stringMatching(/^a\.ts:1 /)]);
});

it.each(['Nothing was changed. Add --yes to go ahead.', 'The levels are ${levels}.'])('accepts "%s"', (hint) => {
  expect(vagueHintsIn({ 'a.ts': `const hint = \`${hint}\`` })).toEqual([]);
});
