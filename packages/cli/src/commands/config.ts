import { type BuiltIn, JSON_OPTION, YES_OPTION } from '../built-in.ts';

const DIRECTORY = { '--dir <dir>': "The folder of YAML files. The default is the site's config/" };
const IMPORT_OPTIONS = {
  ...DIRECTORY,
  '--uninstall': 'Delete the data of modules that core.extension.yml lacks, in place of disabling them',
  ...YES_OPTION,
  ...JSON_OPTION,
};

const values = (): Promise<typeof import('../config/values.ts')> => import('../config/values.ts');
const sync = (): Promise<typeof import('../config/sync.ts')> => import('../config/sync.ts');

/** The `config:*` commands and `deploy`. Their code is loaded when one runs. */
export const configCommands: readonly BuiltIn[] = [
  {
    id: 'config:get',
    aliases: ['cget'],
    description: 'Show stored config, or without a name list it',
    arguments: { '[name]': 'Such as system.site', '[key]': 'Such as page.front' },
    options: { '--include-overridden': 'Apply the overrides of site.yml, which may be secrets', ...JSON_OPTION },
    execute: async (...args) => (await values()).getValue(...args),
  },
  {
    id: 'config:set',
    aliases: ['cset'],
    description: 'Change one value of config',
    arguments: {
      '<name>': 'Such as system.site',
      '<key>': 'Such as page.front',
      '<value>': 'Taken as it is where the key holds text, and otherwise read as YAML',
    },
    options: { '--yaml': 'Read the value as YAML, whatever the key holds', ...YES_OPTION },
    execute: async (...args) => (await values()).setValue(...args),
  },
  {
    id: 'config:export',
    aliases: ['cex'],
    description: "Write the site's config to its folder",
    options: { ...DIRECTORY, '-y, --yes': 'Accepted for the sake of Drush habits; nothing is asked', ...JSON_OPTION },
    execute: async (...args) => (await sync()).exportConfig(...args),
  },
  {
    id: 'config:diff',
    aliases: ['config:status', 'cst'],
    description: 'Show what an import would change',
    options: { ...DIRECTORY, '--exit-code': 'Exit with 1 if there is a difference', ...JSON_OPTION },
    execute: async (...args) => (await sync()).diffConfig(...args),
  },
  {
    id: 'config:import',
    aliases: ['cim'],
    description: "Make the site's modules and config what its folder says, all or nothing",
    options: IMPORT_OPTIONS,
    execute: async (...args) => (await sync()).importConfig('import', ...args),
  },
  {
    id: 'deploy',
    description: 'Run pending migrations, import config and rebuild, all or nothing',
    options: IMPORT_OPTIONS,
    execute: async (...args) => (await sync()).importConfig('deploy', ...args),
  },
];
