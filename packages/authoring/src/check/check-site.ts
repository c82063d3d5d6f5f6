import { existsSync, readFileSync } from 'node:fs';
import type { Problem } from '@mortise/container';
import { checkShape, toProblems } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import { readSettings } from '@mortise/runtime/internal';
import { type ModuleChoice, SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { Finding } from '../plugins.ts';
import { writeSiteTypes } from '../types/site-types.ts';
import { checkUntypedConstructors, placeUnknownParameters } from './check-definitions.ts';
import { checkEventClasses } from './check-event-classes.ts';
import { checkEventNames, findListening, placeMissingMethods, probeListeners } from './check-listeners.ts';
import { checkRoutes } from './check-routes.ts';
import { checkTypes } from './check-types.ts';
import { checkUsage } from './check-usage.ts';
import { findInjecting, probeInjection } from './probe-injection.ts';
import { probeRoutes } from './probe-routes.ts';
import { probeServices } from './probe-services.ts';

/**
 * Finds every mistake that the files show, by file and line, and refreshes the generated types. Opens no database
 * and constructs no service. `toolsFolder` is one that has TypeScript installed.
 */
export async function checkSite(
  codebase: Codebase,
  choice: ModuleChoice,
  toolsFolder: string,
): Promise<{ modules: string[]; findings: Finding[] }> {
  const site = await SiteBlueprint.read(codebase, choice);
  site.attempt(() => readSettings(codebase.root, codebase.yaml, {}));
  const listening = findListening(site);
  const injecting = await findInjecting(site);
  await placeMissingMethods(site, listening);
  placeUnknownParameters(site);
  const typed = await checkTypes(site, toolsFolder, async (probes) => {
    await probeServices(probes);
    await probeListeners(probes, listening);
    await probeInjection(probes, injecting, await probeRoutes(probes));
  });
  const found = [
    ...(await checkRoutes(site)),
    ...(await checkUntypedConstructors(site)),
    ...checkUsage(site, injecting),
    ...(typed.declared ? await checkEventNames(site, listening, typed.declared) : []),
    ...(await checkEventClasses(site, listening)),
    ...(await runModuleChecks(site)),
    ...site.modules.flatMap(({ warnings }) =>
      warnings.map((problem) => ({ ...problem, severity: 'warning' as const })),
    ),
  ];
  // The types of a part of the site would leave the editor without those of the rest.
  await writeSiteTypes(typeof choice === 'string' ? site : await SiteBlueprint.read(codebase, 'local'));
  codebase.yaml.flush();

  // A machine that only checks has no need of the site's secrets.
  const failures = site.problems.filter(({ code }) => code !== 'CONTAINER_MISSING_ENV');
  const isNews = ({ source }: Problem): boolean =>
    !failures.some((known) => known.code === 'CODE_SYNTAX' && known.source?.file === source?.file);
  const errors = [...failures, ...typed.problems.filter(isNews)];
  const all = [...errors.map((problem) => ({ ...problem, severity: 'error' as const })), ...found];
  const modules = typeof choice === 'string' ? site.modules.map(({ name }) => name) : [...choice];
  const others = site.modules.filter(
    ({ name }) => !modules.some((each) => each === name || site.catalog.dependentsOf(name).includes(each)),
  );
  return {
    modules,
    findings: inOrder(
      all.filter(isNoEcho(failures)).filter(({ source }) => !others.some(({ name }) => name === source?.module)),
    ),
  };
}

/** A services file that does not parse leaves all of its services unknown, which is no news. */
function isNoEcho(problems: readonly Problem[]): (problem: Problem) => boolean {
  const unread = problems
    .flatMap(({ code, source }) => (code.startsWith('YAML_') && source && existsSync(source.file) ? [source.file] : []))
    .filter((file) => /services\.ya?ml$/.test(file))
    .map((file) => readFileSync(file, 'utf8'));
  return ({ code, message }) => {
    const missing = code === 'CONTAINER_UNKNOWN_SERVICE' ? /"([\w.]+)"[^"]*$/.exec(message)?.[1] : undefined;
    return missing === undefined || !unread.some((text) => text.includes(` ${missing}:`));
  };
}

async function runModuleChecks(site: SiteBlueprint): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { plugin, definition } of site.checks) {
    for (const [kind, shape] of Object.entries(definition.files ?? {})) {
      for (const file of site.findYaml(kind)) site.problems.push(...checkShape(file, shape, `The ${kind} file`));
    }
    try {
      findings.push(...((await plugin.check?.(site)) ?? []));
    } catch (error) {
      site.problems.push(
        ...toProblems(error, { code: 'CHECK_FAILED', message: `The check "${definition.id}" failed` }),
      );
    }
  }
  return findings;
}

function inOrder(findings: readonly Finding[]): Finding[] {
  const key = ({ code, message, source }: Finding): string =>
    // One broken file fails everything that imports it.
    [code, source?.file, source?.line, source?.column, code === 'CODE_SYNTAX' ? '' : message].join('\n');
  return [...new Map(findings.map((finding) => [key(finding), finding])).values()].toSorted(
    ({ source: a }, { source: b }) =>
      (a?.file ?? '').localeCompare(b?.file ?? '') ||
      (a?.line ?? 0) - (b?.line ?? 0) ||
      (a?.column ?? 0) - (b?.column ?? 0),
  );
}
