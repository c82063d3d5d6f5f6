import { stringify } from 'yaml';
import { tarballName } from './package-source.ts';
import { BASE_PACKAGES, type Starter, withNeeds } from './starter.ts';

/** What to create. Without a registry, the site carries tarballs. */
export type SitePlan = Readonly<{ name: string; minimal: boolean; registry: string | undefined; starter: Starter }>;

/** The folder in which a site keeps Mortise's tarballs. */
export const VENDOR = 'vendor';
const TESTING = '@mortise/testing';
/** The dependencies that have to run a script when they are installed. */
export const BUILT = ['esbuild'];
/** These come prebuilt, and their scripts would only look for a compiler. */
export const PREBUILT = ['@photostructure/sqlite', 'better-sqlite3'];

/** The site's direct dependencies. With tarballs they include the indirect ones, or npm would ask a registry for those. */
export function packagesOf({ minimal, registry, starter }: SitePlan): string[] {
  const names = [...BASE_PACKAGES, TESTING, ...(minimal ? [] : starter.modules)];
  return registry === undefined ? withNeeds(names, starter) : names.toSorted();
}

/** The files of a new site, by path. */
export function siteFiles(plan: SitePlan): Record<string, string> {
  const { name, minimal, registry, starter } = plan;
  const specOf = (each: string): string =>
    registry === undefined ? `file:${VENDOR}/${tarballName(each, starter)}` : `^${starter.packages[each]!.version}`;
  const specs = Object.fromEntries(packagesOf(plan).map((each) => [each, specOf(each)]));
  const { [TESTING]: testing, ...dependencies } = specs;
  const allowed = Object.fromEntries([...BUILT, ...PREBUILT].map((each) => [each, BUILT.includes(each)]));
  const manifest = {
    name,
    private: true,
    type: 'module',
    scripts: { start: 'mortise serve', dev: 'mortise dev', check: 'mortise check', test: 'vitest run' },
    dependencies,
    devDependencies: { [TESTING]: testing, ...starter.tools },
    // Without them npm looks each package up in a registry, even though it then takes the tarball.
    ...(registry === undefined && {
      overrides: Object.fromEntries(Object.keys(specs).map((each) => [each, `$${each}`])),
    }),
    engines: starter.engines,
    allowScripts: allowed,
  };
  return {
    'package.json': `${JSON.stringify(manifest, undefined, 2)}\n`,
    'pnpm-workspace.yaml': `# Only pnpm reads this file.\n${stringify({
      onlyBuiltDependencies: BUILT,
      ignoredBuiltDependencies: PREBUILT,
      ...(registry === undefined && { overrides: specs }),
    })}`,
    ...(registry !== undefined && { '.npmrc': `@mortise:registry=${registry}\n` }),
    '.gitignore': 'node_modules/\nvar/\n.env\n',
    'site.yml': starter.settings.replace(/; docs\/\S+ lists every key/, ''),
    'config/core.extension.yml': minimal ? 'module: {}\n' : starter.extensions,
    'modules/.gitkeep': '',

    'tsconfig.json': `{
  "compilerOptions": {
    "target": "es2023",
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "noEmit": true,
    "verbatimModuleSyntax": true,
    "allowImportingTsExtensions": true,
    "skipLibCheck": true
  },
  "include": ["modules/**/src", "modules/**/tests", "tests", "var/types"]
}
`,

    'vitest.config.ts': `import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { testTimeout: 30_000, hookTimeout: 30_000 } });
`,

    'tests/site.test.ts': `import { Deployment, Site } from '@mortise/core';
import { expect, it, onTestFinished } from 'vitest';

it('installs from its config folder', async () => {
  const site = await Site.boot({
    settings: { database: 'sqlite::memory:', base_url: 'http://localhost', log: { level: 'error' } },
  });
  onTestFinished(() => site.close());

  expect(await new Deployment(site).diff()).toMatchObject({ enable: [], disable: [], changes: [] });
});
`,

    'README.md': `# ${name}

A Mortise site. Run \`npm install\` or \`pnpm install\` before anything else.

| Command | Job |
| --- | --- |
| \`npm start\` | Serves http://127.0.0.1:3000 |
| \`npm run dev\` | The same, and reloads what you save |
| \`npm run check\` | Checks the modules' wiring and types |
| \`npm test\` | Runs the tests of the site and its modules |
| \`npx mortise generate:module NAME\` | Writes a module into \`modules/\` |
| \`npx mortise config:export\` | Writes the site's config into \`config/\`, for git |
| \`npx mortise deploy\` | On a server: migrates, imports \`config/\` and rebuilds |

To upgrade Mortise, run \`npx mortise site:upgrade THIS_FOLDER\` in a clone of the newer version.
${registry === undefined ? `\nMortise itself is in \`${VENDOR}/\`, which belongs in git. Do not install it from a public registry.\n` : ''}`,
  };
}
