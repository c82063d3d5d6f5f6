import { didYouMean, type Problem } from '@mortise/container';
import { type ModuleCatalog, MortiseError } from '@mortise/module-loader';
import { missingModules } from './module-records.ts';

export type ModuleState = Readonly<{
  catalog: ModuleCatalog;
  enabled: readonly string[];
  installed: readonly string[];
}>;

/** The modules that are enabled once these and all that they need have been added. */
export function planEnable(names: readonly string[], { catalog, enabled }: ModuleState): string[] {
  const present = enabled.filter((name) => catalog.get(name));
  MortiseError.throwIfAny([
    ...missingModules(catalog, enabled),
    ...catalog.problemsOf([...present, ...names.filter((name) => !enabled.includes(name))]),
  ]);
  const modules = catalog.resolve([...enabled, ...names]);
  MortiseError.throwIfAny(
    modules
      .filter(({ name, lifecycle }) => lifecycle === 'obsolete' && !enabled.includes(name))
      .map(({ name, source }) => ({
        code: 'MODULE_OBSOLETE',
        message: `Module "${name}" is obsolete.`,
        source,
        hint: `Leave it disabled, and look in the README of "${name}" for its replacement.`,
      })),
  );
  return modules.map(({ name }) => name);
}

/** Why the modules cannot be disabled or uninstalled. One that is `required` may still go to repair a site. */
export function checkRemoval(verb: 'disable' | 'uninstall', names: readonly string[], state: ModuleState): Problem[] {
  const { catalog } = state;
  const present = verb === 'disable' ? state.enabled : state.installed;
  return names.flatMap((name): Problem[] => {
    if (!present.includes(name)) {
      const [code, word] =
        verb === 'disable' ? ['MODULE_NOT_ENABLED', 'enabled'] : ['MODULE_NOT_INSTALLED', 'installed'];
      return [
        {
          code,
          message: `Module "${name}" is not ${word}.`,
          hint: `${didYouMean(name, present)}Run "mortise module:list" to see which modules are ${word}.`,
        },
      ];
    }
    const dependents = catalog.dependentsOf(name).filter((other) => present.includes(other) && !names.includes(other));
    if (dependents.length > 0) {
      const hint = `To ${verb} them all, name them all: mortise module:${verb} ${[...names, ...dependents].join(' ')}`;
      return [
        { code: 'MODULE_HAS_DEPENDENTS', message: `Module "${name}" is needed by ${dependents.join(', ')}.`, hint },
      ];
    }
    const module = catalog.get(name);
    if (!module?.required) return [];
    const hint = `Keep it, or remove "required: true" from ${name}.info.yml first.`;
    return [
      { code: 'MODULE_REQUIRED', message: `Module "${name}" is required, so it stays.`, source: module.source, hint },
    ];
  });
}
