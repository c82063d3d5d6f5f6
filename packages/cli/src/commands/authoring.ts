import { type Finding, findSite, type Problem } from '@mortise/core';
import { Codebase, loadAuthoringTools } from '@mortise/core/plumbing';
import { type BuiltIn, JSON_OPTION } from '../built-in.ts';
import { codeFrame, describeError, describeProblem } from '../describe-problem.ts';
import { names, number, text } from '../input.ts';
import { stopSignal, until } from '../signals.ts';
import { describeInstall } from '../site-access.ts';
import { PACKAGE_FOLDER } from '../package-folder.ts';

const MISSING_LABELS = {
  modules: 'modules',
  services: 'services',
  tags: 'tags',
  routeKeys: 'route keys',
  classes: 'classes',
};

const check: BuiltIn = {
  id: 'check',
  description: 'Check the wiring and the types of the enabled and the local modules, with no database',
  arguments: { '[modules...]': 'Only these, and what they need' },
  options: {
    '--all': 'Also the installed packages that are not enabled',
    '--strict': 'Fail on warnings too',
    ...JSON_OPTION,
  },
  async execute(input, output, sites) {
    const { checkSite } = await loadAuthoringTools();
    const wanted = names(input, 'modules');
    const choice = wanted.length > 0 ? wanted : input.all ? 'all' : 'local';
    const { modules, findings } = await checkSite(new Codebase({ root: sites.root }), choice, PACKAGE_FOLDER);
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    const warnings = findings.length - errors;
    output.result({ modules, errors, warnings, problems: findings.map(toJson) }, () => {
      for (const finding of findings) output.line(`${describeProblem(finding, finding.severity)}\n`);
      const found = findings.length === 0 ? 'no problems' : `${count(errors, 'error')}, ${count(warnings, 'warning')}`;
      output.line(`Checked ${count(modules.length, 'module')}: ${found}.`);
    });
    return errors > 0 || (input.strict === true && warnings > 0) ? 1 : 0;
  },
};

const dev: BuiltIn = {
  id: 'dev',
  description: 'Serve the site, reload it when a file is saved, and keep a trace of each request',
  options: {
    '--port <number>': 'The default is 3000, or what site.yml says; 0 takes a free one',
    '--host <address>': 'The default is 127.0.0.1, or what site.yml says',
    '--no-worker': 'Leave queues and cron to other processes',
  },
  async execute(input, output, sites) {
    const stop = stopSignal();
    const describe = (error: unknown): string => describeError(error, process.argv.includes('--verbose'));
    process.on('unhandledRejection', (error) =>
      output.warn(`A promise that nobody awaited failed:\n${describe(error)}`),
    );
    process.on('uncaughtException', (error) => output.warn(`An error that nothing caught:\n${describe(error)}`));
    const { startDevServer } = await loadAuthoringTools();
    const server = await startDevServer({
      root: sites.root,
      port: number(input, 'port', { whole: true, max: 65535 }),
      host: text(input, 'host'),
      worker: input.worker === true,
      describeError: describe,
      onInstall: (place) => output.line(describeInstall(place)),
      print: (line) => output.line(line),
      printError: (line) => output.warn(line),
    });
    await until(stop);
    await server.close();
  },
};

const inspect: BuiltIn = {
  id: 'module:inspect',
  description: "Read a module's YAML, Drupal's too, and list what this site lacks to run it",
  arguments: { '<dir>': "The module's folder" },
  options: JSON_OPTION,
  async execute(input, output, sites) {
    const { inspectModule } = await loadAuthoringTools();
    const codebase = new Codebase({ root: sites.root, isolated: (sites.root ?? findSite()) === undefined });
    const found = await inspectModule(codebase, text(input, 'dir')!);
    const errors = found.errors.map((problem) => toJson({ ...problem, severity: 'error' }));
    output.result({ ...found, errors }, () => {
      const list = (title: string, items: readonly string[]): void => {
        if (items.length > 0)
          output.line(`\n${title} (${items.length}):\n${items.map((item) => `  ${item}`).join('\n')}`);
      };
      output.line(`Module ${found.name}`);
      list('Dependencies', found.dependencies);
      list('Services', found.services);
      list('Routes', found.routes);
      for (const [kind, items] of Object.entries(found.missing)) {
        list(`Missing ${MISSING_LABELS[kind as keyof typeof MISSING_LABELS]}`, items);
      }
      if (Object.values(found.missing).flat().length === 0) output.line('\nThis site has all that its YAML names.');
      for (const problem of found.errors) output.warn(`\n${describeProblem(problem)}`);
    });
    return errors.length > 0 ? 1 : 0;
  },
};

/** `check`, `dev` and `module:inspect`. */
export const authoringCommands: readonly BuiltIn[] = [check, dev, inspect];

function toJson({ severity, code, message, source, hint }: Problem & Pick<Finding, 'severity'>): object {
  const { module, file, line, column } = source ?? {};
  return { severity, code, message, hint, module, file, line, column, frame: source && codeFrame(source).join('\n') };
}

function count(amount: number, thing: string): string {
  return `${amount} ${thing}${amount === 1 ? '' : 's'}`;
}
