import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { siteFolder, skipOrFail } from '@mortise/testing/vitest';
import { chromium, type Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

async function openBrowser() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const browser = await chromium.launch({
    executablePath: candidates.find(existsSync) ?? skipOrFail('Chromium is not on the PATH.'),
    args: QUIET,
  });
  onTestFinished(() => browser.close());
  return browser;
}

/** With MORTISE_SCREENSHOTS set to a folder, it also leaves a picture of each page there, at both widths. */
async function expectUsable(page: Page, name: string) {
  for (const width of [1200, 375]) {
    await page.setViewportSize({ width, height: 720 });
    if (process.env.MORTISE_SCREENSHOTS)
      await page.screenshot({
        path: join(process.env.MORTISE_SCREENSHOTS, `${name.replace(/\W+/g, '-')}-${width}.png`),
        fullPage: true,
      });
    expect(await page.evaluate('document.documentElement.scrollWidth'), `the width of ${name}`).toBeLessThanOrEqual(
      width,
    );
  }
  await page.setViewportSize({ width: 1200, height: 720 });
  await page.evaluate(axe);
  const serious = await page.evaluate(`axe.run({ resultTypes: ['violations'] }).then(({ violations }) =>
    violations.filter(({ impact }) => impact === 'serious' || impact === 'critical').map(({ id, nodes }) => id + ': ' + nodes[0].html))`);
  expect(serious, name).toEqual([]);
}

it(
  'takes an editor from logging in to a published article, on pages that all can use',
  { timeout: 240_000 },
  async () => {
    const browser = await openBrowser();
    const site = siteFolder({ inheritPackages: true });
    const server = await site.serve();
    const { origin } = server;
    const page = await browser.newPage({ baseURL: origin });
    const complaints: string[] = [];
    page.on(
      'console',
      (message) => message.type() === 'error' && !/status of 4/.test(message.text()) && complaints.push(message.text()),
    );
    const click = (role: 'link' | 'button', name: string) =>
      page.getByRole(role, { name, exact: true }).first().click();
    const anonymous = async (path: string) => (await fetch(origin + path)).text();

    await page.goto(await server.printed(/http:\S+\/user\/reset\/\w+\n/));
    await page.getByLabel('New password').fill('correct horse');
    await click('button', 'Save');
    await click('link', 'Log out');
    await click('link', 'Log in');
    await expectUsable(page, 'login');
    await page.getByLabel('Username').fill('admin');
    await page.getByLabel('Password').fill('correct horse');
    await page.keyboard.press('Enter');

    await click('link', 'Add content');
    await click('link', 'Article');
    await page.getByLabel('Title').fill('Breaking: the bridge is open');
    await page
      .getByLabel('Body')
      .fill(
        'After **two years** of work, the old bridge carries traffic again.\n\n## What changes\n\n- Buses return on Monday\n- Cycling is free',
      );
    await page.getByLabel('URL alias').fill('/bridge');
    await click('button', 'Preview');
    await expectUsable(page, 'preview');
    await click('button', 'Save');
    await page.waitForURL('/bridge');
    await expectUsable(page, 'article');
    expect(await anonymous('/')).toContain('<a href="/bridge">Breaking: the bridge is open</a>');
    expect(await anonymous('/bridge')).toContain('<strong>two years</strong>');
    await expect
      .poll(async () => (await page.goto('/admin/reports/dblog'), page.textContent('main')))
      .toMatch(/Article 1 has high priority, and needs attention.*Article 1 has been processed/s);
    expect(await site.ok('ws')).toContain('Article 1 has been processed');

    await page.goto('/bridge');
    await click('link', 'Edit');
    await page.getByLabel('Title').fill('The bridge is open');
    await click('button', 'Save');
    await page.waitForURL('/bridge');
    for (const path of ['/', '/bridge']) expect(await anonymous(path)).toContain('>The bridge is open<');

    const errors = async () => {
      await page.goto('/node/add/page');
      await click('button', 'Save');
      return [
        await page.getByRole('alert').textContent(),
        await page.locator('.field:has(#edit-title) .field-error').allTextContents(),
      ];
    };
    expect(await errors()).toEqual(['Title is required.', []]);
    await click('link', 'Modules');
    await click('button', 'Enable Inline Form Errors');
    await page.getByText('Enabled: Inline Form Errors.').waitFor();
    expect(await errors()).toEqual(['1 field needs your attention: Title', ['Title is required.']]);
    await expectUsable(page, 'errors');

    const values: Record<string, string> = { node_type: 'article', role: 'editor', name: 'hello_world' };
    const routes: { path: string; methods: string[] }[] = await site.json('debug:router');
    const paths = routes
      .filter(({ methods }) => methods.includes('GET'))
      .map(({ path }) => path.replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? '1'));
    for (const path of paths.filter((each) => !/^\/(?:jsonapi|session|assets)/.test(each))) {
      await page.goto(path);
      await expectUsable(page, `at ${path}`);
    }
    await page.emulateMedia({ colorScheme: 'dark' });
    for (const path of ['/bridge', '/admin/modules']) await expectUsable((await page.goto(path), page), `dark ${path}`);
    expect(complaints).toEqual([]);
  },
);
