import { mapLeaves, Reference, ServiceClosure, ServiceCollection } from './arguments.ts';
import type { Callable, Definition } from './definition.ts';

export type Dependency = Readonly<{
  reference: Reference;
  /** Needed to construct the service, to set it up afterwards, or only when the service asks. */
  when: 'construct' | 'setUp' | 'later';
}>;

export function dependenciesOf(definition: Definition): Dependency[] {
  const found: Dependency[] = [];
  const search = (value: unknown, when: Dependency['when']): void => {
    mapLeaves(value, (leaf) => {
      if (leaf instanceof Reference) found.push({ reference: leaf, when });
      else if (leaf instanceof ServiceClosure) search(leaf.reference, 'later');
      else if (leaf instanceof ServiceCollection) search([...leaf.members.values()], 'later');
    });
  };
  search([targetOf(definition.factory), definition.args], 'construct');
  const callArgs = definition.calls.map((call) => call.args);
  search([definition.properties, callArgs, targetOf(definition.configurator)], 'setUp');
  return found;
}

export function targetOf(callable: Callable | undefined): unknown {
  return typeof callable === 'function' ? undefined : callable?.[0];
}
