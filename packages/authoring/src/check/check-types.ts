import { mkdirSync, mkdtempSync, readdirSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Problem } from '@mortise/container';
import type { ModuleInfo } from '@mortise/module-loader';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { declareSiteTypes } from '../types/site-types.ts';
import { TypeNames } from '../types/type-names.ts';
import type { DeclaredNames } from './check-listeners.ts';
import { Probes } from './probes.ts';
import { type Diagnostic, runCompiler } from './run-compiler.ts';

/** `declared` is undefined if the compiler got no further than syntax errors. */
type Outcome = Readonly<{ problems: Problem[]; declared: DeclaredNames | undefined }>;

/** A member that is missing at run time is reported by the build; one that is only undeclared is no mistake. */
const UNDECLARED_MEMBER = new Set([2339, 2551, 2576, 7052, 7053]);

/** Has the compiler check the probes that `write` adds, and the TypeScript of local modules. */
export async function checkTypes(
  site: SiteBlueprint,
  toolsFolder: string,
  write: (probes: Probes) => Promise<void>,
): Promise<Outcome> {
  const cache = join(site.codebase.root, 'var');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'check-'));
  try {
    const first = await compileOnce(new TypeNames(site, folder), toolsFolder, write);
    if (first.declared) return first;
    // One syntax error stops the compiler from checking any type, so the other modules get a second run.
    const broken = first.problems.flatMap(({ source }) => source?.module ?? []);
    const names = new Set(broken.flatMap((name) => [name, ...site.catalog.dependentsOf(name)]));
    if (names.size === 0) return first;
    const leftOut = [...names].map((name) => site.catalog.get(name)!.path);
    const second = await compileOnce(new TypeNames(site, folder, leftOut), toolsFolder, write);
    return { problems: [...first.problems, ...second.problems], declared: undefined };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function compileOnce(
  names: TypeNames,
  toolsFolder: string,
  write: (probes: Probes) => Promise<void>,
): Promise<Outcome> {
  const { site, folder } = names;
  const probes = new Probes(names);
  await write(probes);
  // An error that is sure to come is the way to have the compiler spell out a type.
  const [eventsLine, hooksLine] = ['EventMap', 'HookMap'].map((map) =>
    probes.lines.push(`the<[\`:\${keyof Core.${map}}\`]>() satisfies 0;`),
  );
  const [typesFile, probesFile] = [join(folder, 'site.d.ts'), join(folder, 'probes.ts')];
  writeFileSync(typesFile, await declareSiteTypes(names));
  writeFileSync(probesFile, probes.lines.join('\n'));
  const sources = site.modules.flatMap(ownTypeScript).filter((file) => names.includes(file));
  const diagnostics = await runCompiler(site, folder, [...sources, typesFile, probesFile], toolsFolder);

  const onLine = (line: number | undefined): Diagnostic[] =>
    diagnostics.filter((each) => each.file === probesFile && each.line === line);
  const problems: Problem[] = [];
  for (const { probe, lines } of probes.placed) {
    const { counts = (error) => !UNDECLARED_MEMBER.has(error), problem } = probe;
    const refusals = lines.map((line) => onLine(line).find(({ error }) => counts(error)));
    if (refusals.includes(undefined)) continue;
    problems.push({ ...problem, message: `${problem.message}\n  ${explain(refusals[0]!.reasons)}` });
  }
  const [events, hooks] = [eventsLine, hooksLine].map((line) =>
    onLine(line)[0]
      ?.reasons[0]!.match(/"(?:\\.|[^"\\])*"/g)
      ?.map((name) => name.slice(2, -1)),
  );
  const elsewhere = diagnostics.filter(({ file }) => file !== probesFile);
  // A run that checked nothing must never pass for a clean one.
  const shown = events || elsewhere.length > 0 ? elsewhere : diagnostics;
  problems.push(...shown.map((diagnostic) => toProblem(diagnostic, site, folder)));
  return { problems, declared: events && hooks && { events, hooks } };
}

function ownTypeScript({ path, packaged }: ModuleInfo): string[] {
  const folder = join(path, 'src');
  if (packaged || !existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.(?:test|spec))\.m?ts$/.test(name))
    .map((name) => join(folder, name))
    .filter((file) => existsSync(file));
}

function toProblem({ file, line, column, error, reasons }: Diagnostic, site: SiteBlueprint, folder: string): Problem {
  const message = reasons.map(tidy).join('\n  ');
  if (file === undefined || file.startsWith(folder + sep)) {
    const hint = `Run "npm install" in the site's folder, and then "npx tsc" to see whether its tsconfig.json can be read.`;
    return { code: 'CHECK_FAILED', message: `The TypeScript compiler could not check the site: ${message}`, hint };
  }
  const [owner] = site.modules
    .filter(({ path }) => file.startsWith(path + sep))
    .toSorted((a, b) => b.path.length - a.path.length);
  return {
    /** An error of the TypeScript compiler, with its number. */
    code: `TS${error}`,
    message,
    source: { file, line, column, ...(owner && { module: owner.name }) },
  };
}

/** The first line of a `satisfies` only repeats the probe, and between the rest the last one names the cause. */
function explain(reasons: readonly string[]): string {
  const isNoise = (reason: string, at: number): boolean =>
    at === 0 ? reason.includes('does not satisfy') : /^Types of parameters|refers to a different member/.test(reason);
  const telling = reasons.filter((reason, at) => !isNoise(reason, at));
  if (telling.length === 0) return tidy(reasons[0]!);
  return (telling.length > 2 ? [telling[0]!, telling.at(-1)!] : telling).map(tidy).join('\n  ');
}

function tidy(reason: string): string {
  return reason
    .replace(/import\("[^"]*"(?:, \{[^)]*\})?\)\./g, '')
    .replace(/'Public<([^']*)>'/g, "'$1'")
    .replace(/'([^']{100})[^']{20,}'(?=[ .:,]|$)/g, "'$1...'");
}
