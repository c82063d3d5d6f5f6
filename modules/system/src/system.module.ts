import { Mortise, MortiseError } from '@mortise/core';

/** A module with a template that does not parse is refused, like one with any other mistake. */
export function modulesInstalled(names: readonly string[]): void {
  const local = names
    .map((name) => Mortise.service('module_handler').getModule(name)!)
    .filter(({ packaged }) => !packaged);
  MortiseError.throwIfAny(local.flatMap(({ path }) => Mortise.service('renderer').check(path)));
}
