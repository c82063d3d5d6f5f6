import { existsSync } from 'node:fs';
import { leavesOf } from '../blueprint/service-plans.ts';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { Finding } from '../plugins.ts';

/** The build blames an unknown parameter on the service. It is written in one of the values. */
export function placeUnknownParameters({ problems, services }: SiteBlueprint): void {
  for (const [at, problem] of problems.entries()) {
    const name =
      problem.code === 'CONTAINER_UNKNOWN_PARAMETER' && /"([^"]+)" is not defined/.exec(problem.message)?.[1];
    const plan = name && services.all().find(({ source }) => source === problem.source);
    if (!plan) continue;
    const values = [
      ...plan.args,
      ...plan.calls.flatMap(({ args }) => args),
      ...plan.properties.map(([, each]) => each),
    ];
    const written = values.find(({ value }) =>
      leavesOf(value).some((leaf) => typeof leaf === 'string' && leaf.includes(`%${name}%`)),
    );
    if (written) problems[at] = { ...problem, source: written.source };
  }
}

/** To the compiler every parameter of a JavaScript class is optional. It may be, so this only warns. */
export async function checkUntypedConstructors({ services, code }: SiteBlueprint): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const plan of services.all()) {
    const { class: type, args, factory, node, source } = plan;
    if (!type || factory || args.length >= type.length) continue;
    const { file = '' } = (await code.locate(type)) ?? {};
    if (!file.endsWith('js') || existsSync(file.replace(/\.([cm]?)js$/, '.d.$1ts'))) continue;
    findings.push({
      severity: 'warning',
      code: 'CHECK_ARGUMENT_COUNT',
      message: `Service "${services.nameOf(plan)}": the constructor of ${type.name} takes ${type.length}, and gets ${args.length}.`,
      source: node?.get('arguments')?.keySource ?? source,
      hint: 'List one argument for each parameter, or give the optional ones a default.',
    });
  }
  return findings;
}
