import { type Blueprint, type Check, checkMethod, type Finding, type Problem, toProblems } from '@mortise/core';

const METHODS = ['getFormId', 'buildForm', 'validateForm', 'submitForm'];

/** Each `_form` has to name a form. */
export class FormCheck implements Check {
  static definition = { id: 'form', routeKeys: ['_form'] };

  async check(site: Blueprint): Promise<Finding[]> {
    const findings: Finding[] = [];
    for (const [name, route] of site.routes) {
      const named = route.getDefault('_form');
      if (typeof named !== 'string') continue;
      const source = route.getSourceOf('defaults._form');
      const problems: Problem[] = await site.loadClass(named, source).then(
        (type) => METHODS.flatMap((method) => checkMethod(type, method) ?? []),
        (error: unknown) => toProblems(error),
      );
      for (const problem of problems)
        findings.push({ source, ...problem, severity: 'error', message: `Route "${name}": ${problem.message}` });
    }
    return findings;
  }
}
