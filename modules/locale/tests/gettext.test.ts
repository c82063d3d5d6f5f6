import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';
import { compileRule, ruleOfHeader } from '../src/pluralRules.ts';
import { readPo } from '../src/po.ts';

const COUNTS = Array.from({ length: 1001 }, (_, count) => count);
const ENGLISH = 'nplurals=2; plural=(n != 1);';
const FRENCH = 'nplurals=2; plural=(n > 1);';
const RUSSIAN =
  'nplurals=3; plural=((((n%10)==1)&&((n%100)!=11))?(0):(((((n%10)>=2)&&((n%10)<=4))&&(((n%100)<10)||((n%100)>=20)))?(1):2));';

const fileOf = (content: string | Uint8Array) => join(tempFolder({ 'x.po': content }), 'x.po');
const header = (fields: string) => `msgid ""\nmsgstr ""\n"${fields}\\n"\n\n`;
const counted = (rule: string, text: string, forms: number) =>
  fileOf(
    `${header(`Plural-Forms: ${rule}`)}msgid "${text}"\nmsgid_plural "many"\n${COUNTS.slice(0, forms)
      .map((form) => `msgstr[${form}] "${form}"\n`)
      .join('')}`,
  );

describe('a plural rule', () => {
  it('picks the form that GNU gettext does from 0 to 1000, with and without spaces', () => {
    // The rules of Debian's catalogues and a few more. `forms` has gettext's answers, until they repeat by hundreds.
    const cases = JSON.parse(readFileSync(join(import.meta.dirname, 'plural-rules.json'), 'utf8')) as {
      forms: string;
      rules: string[];
    }[];
    expect(cases.length).toBeGreaterThan(30);

    for (const { forms, rules } of cases) {
      for (const rule of rules) {
        const spaced = rule.replace(/(?<=plural=.*)(?:[=!<>]=|&&|\|\||[%?:<>()])/g, ' $& ');
        for (const written of [rule, spaced])
          expect(COUNTS.map(compileRule(ruleOfHeader(written))).join(''), written).toBe(
            forms.padEnd(COUNTS.length, forms.slice(100)),
          );
      }
    }
  });

  it.each(['process.exit()', 'n.constructor', 'n ** 2', '(n != 1', 'n ? 1', 'n n', '"1"', 'n / 0', ''])(
    'cannot be "%s"',
    (expression) => expect(() => compileRule(`nplurals=2; plural=${expression};`)).toThrow('is not a rule'),
  );
});

describe('texts from several files', () => {
  async function localeSite() {
    const site = await testSite({ modules: ['locale'] });
    const forms = (text: string, langcode = 'xx') =>
      [0, 1, 2, 5, 21]
        .map((count) => site.container.get('string_translation').formatPlural(count, text, 'many', {}, { langcode }))
        .join('');
    return Object.assign(site, { forms, translations: () => site.container.get('locale.translations') });
  }

  it('each count by the header of their own, and still do when exported to one file', async () => {
    const site = await localeSite();
    await site.translations().import('xx', counted(RUSSIAN, 'ru', 3));
    await site.translations().import('xx', counted(FRENCH, 'fr', 2));
    await site.translations().import('xx', counted(ENGLISH, 'en', 2));
    await site.translations().import('xx', counted('nplurals=1; plural=0;', 'ja', 1));
    await site.translations().import('xx', fileOf('msgid "a"\nmsgstr "b"\n'));
    await site.translations().import('yy', fileOf(await site.translations().export('xx')));

    for (const langcode of ['xx', 'yy']) {
      expect(['ru', 'fr', 'en', 'ja'].map((text) => site.forms(text, langcode))).toEqual([
        '20120',
        '00111',
        '10111',
        '00000',
      ]);
    }
  });

  it.each([
    [FRENCH, '00111'],
    ['nplural=1; plural=0;', '00000'],
    ['nplurals=2; plural=(n != 1));', '10111'],
  ])('that were stored with one rule for all, %s, count as before', async (rule, forms) => {
    const site = await localeSite();
    const messages = [{ context: '', text: 'old', plural: 'many', forms: ['0', '1'] }];
    await site.container.get('keyvalue').get('locale.imported').set('xx', { rule, messages });
    await site.rebuild();
    expect(site.forms('old')).toBe(forms);

    await site.translations().import('xx', counted(RUSSIAN, 'new', 3));

    expect([site.forms('old'), site.forms('new')]).toEqual([forms, '20120']);
  });
});

const charset = (name: string) => header(`Content-Type: text/plain; charset=${name}`);
const latin1 = (text: string) => Buffer.from(text, 'latin1');

it.each([
  ['a charset in a comment', `# was charset=ISO-8859-1\n${charset('UTF-8')}msgid "a"\nmsgstr "ä"`, 'ä'],
  ['a charset in a text', 'msgid "a"\nmsgstr "ä charset=KOI8-R"', 'ä charset=KOI8-R'],
  ['an obsolete header', `#~ msgid ""\n#~ msgstr "charset=KOI8-R"\n\n${charset('UTF-8')}msgid "a"\nmsgstr "ä"`, 'ä'],
  [
    'a header after long comments',
    latin1(`${'# note\n'.repeat(900)}${charset('ISO-8859-1')}msgid "a"\nmsgstr "ä"`),
    'ä',
  ],
  ['a charset over two lines', latin1(`${charset('ISO-"\n"8859-1')}msgid "a"\nmsgstr "ä"`), 'ä'],
  ['a comment in another charset', latin1(`# Jörg\n${charset('UTF-8')}msgid "a"\nmsgstr "b"`), 'b'],
  ['octal escapes', `${charset('UTF-8')}msgid "a"\nmsgstr "\\303\\244\\1011"`, 'äA1'],
  ['octal escapes in Latin-1', `${charset('ISO-8859-1')}msgid "a"\nmsgstr "\\344"`, 'ä'],
  ['a character over two lines', `${charset('UTF-8')}msgid "a"\nmsgstr "\\303"\n"\\244"\n"!"`, 'ä!'],
  ['hexadecimal escapes', `${charset('UTF-8')}msgid "a"\nmsgstr "\\xc3\\xA4"`, 'ä'],
  ['escaped quotes and backslashes', `${charset('UTF-8')}msgid "a"\nmsgstr "\\042\\134n\\\\101\\012"`, '"\\n\\101\n'],
  ['control characters', `${charset('UTF-8')}msgid "a"\nmsgstr "\\a\\b\\f\\v\\t"`, '\u0007\b\f\v\t'],
])('reads %s as gettext does', async (_, content, text) => {
  expect((await readPo(fileOf(content))).messages.map(({ forms }) => forms)).toEqual([[text]]);
});

it('writes each language in the direction of its script', async () => {
  const rtl = 'ar ar-eg ar-x1 arz azb az-arab ckb dv fa he ks ku-arab nqo pa-pk pnb ps rhg sd syr ug ur yi'.split(' ');
  const ltr = 'en ar-latn az ha ja ku pa sd-deva xx'.split(' ');
  const site = await testSite({
    modules: ['locale', 'system'],
    config: { 'locale.settings': { default_language: 'en', languages: [...rtl, ...ltr], accept_language: true } },
  });
  const languages = site.container.get('language_manager').getLanguages();

  expect(languages.filter(({ direction }) => direction === 'rtl').map(({ id }) => id)).toEqual(rtl);
  expect((await site.visitor().get('/ckb')).html).toContain('dir="rtl"');
});

it.each([
  ['msgid "b"\nmsgstr "unfinished', 5, 'A quote is not closed'],
  ['msgid "b"\nmsgstr "escaped\\"\n', 5, 'A quote is not closed'],
  ['msgid "b\nmsgstr "c"\n', 4, 'A quote is not closed'],
  ['msgid "b"\n', 4, 'msgid is not followed by msgstr'],
  ['msgid "b"\nmsgstr', 5, 'msgstr has no text'],
  ['msgid "b"\nmsgst', 5, 'msgst is neither a keyword'],
])('refuses a file that ends in %j, and names the line', async (end, line, message) => {
  await expect(readPo(fileOf(`msgid "a"\nmsgstr "b"\n\n${end}`))).rejects.toMatchObject({
    message: expect.stringContaining(message),
    source: { line },
  });
});
