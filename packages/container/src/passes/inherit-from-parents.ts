import type { Definition } from '../definition.ts';
import type { Problem } from '../problem.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** A child appends to its parent's arguments and calls. Tags, `shared` and `abstract` stay behind. */
export function inheritFromParents(graph: ServiceGraph): void {
  const resolve = (id: string, child: Definition, chain: readonly string[]): void => {
    if (child.parent === undefined) return placeIndexedArguments(id, child);
    const parentId = graph.resolveAlias(child.parent);
    const parent = graph.definitions.get(parentId);
    const lineage = [...chain, id];
    child.parent = undefined;

    const fail = (problem: Problem): void => {
      // Nothing can be told about a service without its parent, so this fails even an unused one.
      graph.addError({ ...problem, source: child.source });
      child.factory ??= () => undefined;
    };
    if (!parent) {
      return fail({
        code: 'CONTAINER_UNKNOWN_PARENT',
        message: `Service "${id}" has the parent "${parentId}", which is not defined.`,
        hint: `${graph.suggest(parentId)}Check the spelling, or enable the module that provides it.`,
      });
    }
    if (lineage.includes(parentId)) {
      return fail({
        code: 'CONTAINER_PARENT_CYCLE',
        message: `Services are each other's parents: ${[...lineage.slice(lineage.indexOf(parentId)), parentId].join(' -> ')}.`,
        hint: 'Remove one of the "parent" keys.',
      });
    }
    resolve(parentId, parent, lineage);
    inherit(child, parent);
    placeIndexedArguments(id, child);
  };
  for (const [id, definition] of graph.definitions) resolve(id, definition, []);
}

function inherit(child: Definition, parent: Definition): void {
  // A class of the child's own makes whatever was wrong with the parent's beside the point.
  if (child.class === undefined) child.errors.push(...parent.errors);
  child.class ??= parent.class;
  child.factory ??= parent.factory;
  child.configurator ??= parent.configurator;
  child.deprecated ??= parent.deprecated;
  child.public ??= parent.public;
  child.lazy ??= parent.lazy;
  child.autowired ??= parent.autowired;
  child.args = [...parent.args, ...child.args];
  child.indexedArgs = new Map([...parent.indexedArgs, ...child.indexedArgs]);
  child.calls = [...parent.calls, ...child.calls];
  child.properties = { ...parent.properties, ...child.properties };
}

/** Positions past the end are left for autowiring, which fills the gaps before them. */
function placeIndexedArguments(id: string, definition: Definition): void {
  for (const [index, value] of [...definition.indexedArgs].toSorted(([a], [b]) => a - b)) {
    if (index > definition.args.length && (definition.autowired || definition.abstract)) return;
    definition.indexedArgs.delete(index);
    if (index <= definition.args.length) definition.args[index] = value;
    else {
      definition.addError({
        code: 'CONTAINER_INVALID_DEFINITION',
        message: `Service "${id}" sets argument ${index}, but has only ${definition.args.length} before it.`,
        hint: 'Set the arguments before it too. Arguments are counted from 0, and none can be skipped.',
      });
    }
  }
}
