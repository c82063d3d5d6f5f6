import { failureOf } from '@mortise/testing';
import { siteFolder, testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

const po = (rule: string, entries: string, charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n${entries}`;
const TWO = 'nplurals=2; plural=(n != 1);';
const apples = (...forms: string[]) =>
  `msgid "1 apple"\nmsgid_plural "@count apples"\n${forms.map((form, index) => `msgstr[${index}] "${form}"`).join('\n')}\n\n`;
const GERMAN = `${apples('ein Apfel', '@count Äpfel')}msgid "Hi @name"\nmsgstr "<b>Hallo</b> @name"\n\nmsgctxt "month"\nmsgid "May"\nmsgstr "Mai"\n\n#, fuzzy\nmsgid "May"\nmsgstr "Darf"\n`;
const probe = (german: string | Uint8Array = po(TWO, GERMAN)) => ({
  probe: {
    info: 'dependencies: [locale, page_cache, system]',
    routing:
      "probe.page: { path: '/apples/{count}', defaults: { _controller: './src/Page.js::show' }, requirements: { _access: 'TRUE' }, options: { cache: true } }",
    'src/Page.js':
      "import { Mortise } from '@mortise/core';\nexport class Page { show(params) { return Mortise.service('renderer').render('apples', params); } }",
    'templates/apples.liquid':
      "[{{ count | plural: '1 apple', '@count apples' }}|{{ 'Hi @name' | t: name: '<Ada>' }}|{{ 'May' | t: context: 'month' }}|{{ 'May' | t }}|{{ 'probe.page' | path: count: 9 }}]",
    'translations/de.po': german,
    'translations/pl.po': po(
      'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);',
      apples('jabłko', '@count jabłka', '@count jabłek'),
    ),
  },
});

it('shows each visitor their language, with plurals and contexts, and caches each apart', async () => {
  const site = await testSite({ inlineModules: probe() });
  const show = async (path: string, language?: string) => {
    const { text, html, headers } = await site
      .visitor()
      .get(path, { headers: language ? { 'accept-language': language } : {} });
    return `${/lang="(\w+)"/.exec(html)![1]} ${headers.get('x-mortise-cache')} ${/\[(.*)\]/.exec(text)![1]}`;
  };

  expect(await show('/de/apples/2', 'pl')).toBe('de MISS 2 Äpfel|<b>Hallo</b> <Ada>|Mai|May|/de/apples/9');
  expect(await show('/apples/1', 'fr, de-AT;q=0.8, en;q=0.5')).toMatch(/^de MISS ein Apfel.*\|\/apples\/9$/);
  expect(await show('/apples/1')).toBe('en MISS 1 apple|Hi <Ada>|May|May|/apples/9');
  expect(await show('/apples/1', 'fr, de-AT;q=0.8, en;q=0.5')).toMatch(/^de HIT/);
  expect([await show('/pl/apples/22'), await show('/pl/apples/12')]).toEqual([
    expect.stringContaining('22 jabłka|Hi'),
    expect.stringContaining('12 jabłek'),
  ]);
  expect((await site.fetch('/fr/apples/1')).status).toBe(404);
});

it('translates the bundled pages, and keeps the prefix in aliases and redirects', async () => {
  const site = await testSite({ modules: ['locale', 'block', 'node', 'path_alias', 'inline_form_errors'] });
  await site.addNode('News', { path: '/news' });

  expect((await site.visitor().get('/de')).html).toMatch(/Startseite.*href="\/de\/news".*href="\/en" lang="en"/s);
  expect((await site.fetch('/de/news')).headers.get('content-language')).toBe('de');
  expect((await site.visitor().submit('/de/user/login')).text).toContain(
    'Bitte prüfen Sie 2 Felder: Benutzername , Passwort',
  );
});

describe('a .po file', () => {
  it.each([
    ['with a byte-order mark and CRLF', `\uFEFF${po(TWO, GERMAN).replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${po(TWO, GERMAN)}`, 'utf16le')],
    ['in the charset that it declares', Buffer.from(po(TWO, GERMAN, 'ISO-8859-1'), 'latin1')],
  ])('is read %s', async (_, file) => {
    const site = await testSite({ inlineModules: probe(file) });

    expect(
      site.container.get('string_translation').formatPlural(2, '1 apple', '@count apples', {}, { langcode: 'de' }),
    ).toBe('2 Äpfel');
  });

  it.each([
    [po(TWO, 'msgid "a"\nmsgtsr "b"\n'), 'de.po:7'],
    [po('nplurals=2; plural=process.exit();', ''), 'is not a rule'],
    [Buffer.from(po(TWO, GERMAN), 'latin1'), 'Its encoding is not UTF-8'],
  ])('that is broken fails the build (%#)', async (file, message) => {
    expect((await failureOf(testSite({ inlineModules: probe(file) }))).message).toContain(message);
  });
});

it('imports texts into a running site, and exports them so that they import again', async () => {
  const site = siteFolder({
    inlineModules: probe(),
    files: {
      'config/core.extension.yml': 'module: [probe]',
      'mine.po': po(TWO, apples('1 Öpfel', '@count Öpfel')),
    },
    inheritPackages: true,
  });
  const { origin } = await site.serve();
  const page = async (langcode: string) => (await fetch(`${origin}/${langcode}/apples/3`)).text();
  expect(await page('de')).toContain('3 Äpfel');

  await site.ok('locale:import', 'de', 'mine.po');
  await site.ok('locale:export', 'de', 'all.po');
  await site.ok('locale:import', 'gsw', 'all.po');

  for (const langcode of ['de', 'gsw']) expect(await page(langcode)).toMatch(/3 Öpfel.*\|Mai\|/);
});
