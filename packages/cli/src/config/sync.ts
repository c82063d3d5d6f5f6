import { type CommandInput, type CommandOutput, type ConfigChange, type ConfigDiff, Deployment } from '@mortise/core';
import { structuredPatch } from 'diff';
import { shortPath } from '../describe-problem.ts';
import { text } from '../input.ts';
import type { SiteAccess } from '../site-access.ts';
import { confirmDeletion } from './confirm-deletion.ts';

type Step = Readonly<{ action: string; name: string }> & Partial<ConfigChange>;

/** Runs `config:export`. */
export async function exportConfig(input: CommandInput, output: CommandOutput, sites: SiteAccess): Promise<void> {
  const report = await new Deployment(await sites.open()).export(text(input, 'dir'));
  output.result(report, () => {
    for (const file of report.written) output.line(`Wrote ${file}`);
    for (const file of report.removed) output.line(`Removed ${file}`);
    output.line(`${shortPath(report.directory) || '.'} is up to date.`);
  });
}

/** Runs `config:diff`, and gives its exit code. */
export async function diffConfig(input: CommandInput, output: CommandOutput, sites: SiteAccess): Promise<number> {
  const diff = await new Deployment(await sites.open()).diff(text(input, 'dir'));
  const steps = stepsOf(diff);
  warnOfUnlisted(diff, output);
  output.result(steps, () => {
    if (steps.length === 0) output.line('No differences.');
    for (const step of steps) output.line([describeStep(step), ...changedLines(step)].join('\n'));
  });
  return input.exitCode && steps.length > 0 ? 1 : 0;
}

/** Runs `config:import` or `deploy`, and gives its exit code. */
export async function importConfig(
  method: 'import' | 'deploy',
  input: CommandInput,
  output: CommandOutput,
  sites: SiteAccess,
): Promise<number> {
  const deployment = new Deployment(await sites.open());
  const options = { directory: text(input, 'dir'), uninstall: input.uninstall === true };
  const report = await confirmDeletion(input, output, (deleteContent) =>
    deployment[method]({ ...options, deleteContent }),
  );
  if (!report) return 1;
  warnOfUnlisted(report, output);
  const { migrations, uninstall, deletes } = report;
  const steps = [
    ...stepsOf({ ...report, disable: report.disable.filter((name) => !uninstall.includes(name)) }),
    ...uninstall.map((name) => ({ action: 'uninstall', name })),
  ];
  output.result({ migrations, changes: steps.map(({ action, name }) => ({ action, name })), deletes }, () => {
    for (const [module, versions] of Object.entries(migrations))
      output.line(`migrate ${module}: ${versions.join(', ')}`);
    for (const step of steps) output.line(describeStep(step));
    for (const description of deletes) output.line(`Deleted ${description}.`);
    if (method === 'deploy') output.line('The site has been deployed.');
    else output.line(steps.length > 0 ? 'The config has been imported.' : 'There is nothing to import.');
  });
  return 0;
}

function warnOfUnlisted({ unlisted }: ConfigDiff, output: CommandOutput): void {
  for (const name of unlisted) output.warn(`core.extension.yml lacks ${name}, but another module in it needs that on.`);
}

function stepsOf({ enable, disable, changes }: ConfigDiff): Step[] {
  return [
    ...enable.map((name) => ({ action: 'enable', name })),
    ...disable.map((name) => ({ action: 'disable', name })),
    ...changes.map((change) => ({
      action: !change.data ? 'delete' : change.original ? 'update' : 'create',
      ...change,
    })),
  ];
}

function describeStep({ action, name }: Step): string {
  return `${action} ${name}${action === 'disable' ? ', which keeps its data' : ''}`;
}

function changedLines({ original, data }: Step): string[] {
  const [before, after] = [original, data].map((each) => (each ? Deployment.format(each) : ''));
  const { hunks } = structuredPatch('', '', before!, after!, '', '', { context: 2 });
  return hunks.flatMap(({ lines }, index) => [
    ...(index > 0 ? ['    ...'] : []),
    ...lines.map((line) => `  ${line[0]} ${line.slice(1)}`),
  ]);
}
