const BELOW_RUNTIME = ['dispatcher', 'container', 'routing', 'kernel', 'database', 'queue', 'module-loader'];

/**
 * The packages that each package may depend on. Modules may depend on `core` and on other modules.
 * @type {Record<string, string[]>}
 */
export const PACKAGE_ORDER = {
  dispatcher: [],
  container: [],
  routing: ['dispatcher'],
  kernel: ['dispatcher', 'routing'],
  database: [],
  queue: ['database'],
  'module-loader': ['container', 'routing'],
  runtime: BELOW_RUNTIME,
  deploy: [...BELOW_RUNTIME, 'runtime'],
  authoring: [...BELOW_RUNTIME, 'runtime'],
  core: [...BELOW_RUNTIME, 'runtime', 'deploy', 'authoring'],
  cli: ['core', 'authoring'],
  testing: ['core'],
};

/**
 * Tiers of folders, lowest first. A folder imports from no tier above its own.
 * @type {Record<string, string[][]>}
 */
export const FOLDER_ORDER = {
  'packages/runtime/src': [
    ['common', 'system'],
    ['storage', 'log', 'cache', 'config'],
    ['codebase', 'hooks', 'language'],
    ['plugin', 'routing', 'http', 'render', 'cron'],
    ['modules', 'build'],
    ['install', 'command'],
    ['site'],
  ],
};
