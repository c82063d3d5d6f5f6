import { type BuiltIn, JSON_OPTION, YES_OPTION } from '../built-in.ts';
import { describeError, describeProblem } from '../describe-problem.ts';
import { names } from '../input.ts';

const NAMES = { '<names...>': 'Machine names' };

const list: BuiltIn = {
  id: 'module:list',
  aliases: ['pm:list', 'pml'],
  description: 'List the modules that the site can see',
  options: { '--all': 'Include hidden ones', ...JSON_OPTION },
  async execute(input, output, sites) {
    const found = await (await sites.open()).modules.list();
    const modules = found
      .filter(
        ({ info, status, problems }) => input.all || !info?.hidden || status !== 'available' || problems.length > 0,
      )
      .map(({ name, status, info, dependents, problems }) => ({
        name,
        label: info?.label,
        description: info?.description,
        version: info?.version,
        enabled: status === 'enabled',
        status,
        path: info?.path,
        dependencies: info?.dependencies.map((dependency) => dependency.name) ?? [],
        dependents,
        problems: problems.map(({ code, message, source, hint }) => ({ code, message, source, hint })),
      }));
    output.result(modules, () => {
      if (modules.length === 0) output.line('There are no modules yet. Make one with "mortise generate:module NAME".');
      output.table(
        modules.map(({ name, status, version, description, problems }) => ({
          name,
          status: problems.length > 0 ? `${status}, broken` : status,
          version,
          description,
        })),
      );
      for (const text of new Set(
        modules.flatMap(({ problems }) => problems.map((problem) => describeProblem(problem))),
      ))
        output.line(`\n${text}`);
    });
  },
};

const enable: BuiltIn = {
  id: 'module:enable',
  aliases: ['en', 'pm:install', 'pm:enable'],
  description: 'Enable modules, with those that they need',
  arguments: NAMES,
  options: { '-y, --yes': 'Accepted for the sake of Drush habits; nothing is asked' },
  async execute(input, output, sites) {
    const wanted = names(input, 'names');
    const site = await sites.open();
    const added = await site.modules.enable(wanted);
    const already = wanted.filter((name) => !added.includes(name));
    if (added.length > 0) output.line(`Enabled ${added.join(', ')}.`);
    if (already.length > 0) output.line(`Already enabled: ${already.join(', ')}.`);
    for (const clash of site.container.get('router.addresses').describeClashes()) output.line(`Warning: ${clash}`);
  },
};

const disable: BuiltIn = {
  id: 'module:disable',
  aliases: ['dis'],
  description: 'Turn modules off, and keep their data',
  arguments: NAMES,
  options: { '-y, --yes': 'Accepted for the sake of Drush habits; nothing is asked' },
  async execute(input, output, sites) {
    const site = await sites.open();
    await site.modules.disable(names(input, 'names'));
    output.line(`Disabled ${names(input, 'names').join(', ')}. All data is kept.`);
    await site
      .start()
      .catch((error: unknown) => output.warn(`\nThe site is still broken:\n\n${describeError(error, false)}`));
  },
};

const uninstall: BuiltIn = {
  id: 'module:uninstall',
  aliases: ['pmu', 'pm:uninstall'],
  description: 'Turn modules off, and delete their data',
  arguments: NAMES,
  options: YES_OPTION,
  async execute(input, output, sites) {
    const wanted = names(input, 'names');
    const { modules } = await sites.open();
    await modules.checkUninstall(wanted);
    if (!(await output.confirm(`Delete the content, config and queue items of ${wanted.join(', ')} for good?`))) {
      output.line('Nothing was changed.');
      return 1;
    }
    await modules.uninstall(wanted);
    output.line(`Uninstalled ${wanted.join(', ')}.`);
    return 0;
  },
};

/** The commands that list, enable, disable and uninstall modules. */
export const moduleCommands: readonly BuiltIn[] = [list, enable, disable, uninstall];
