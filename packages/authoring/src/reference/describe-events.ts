import type { CodeIndex } from './code-index.ts';
import { describeType, type TypeDescription, typeOfEntry } from './describe-type.ts';
import { type Entry, sortByName } from './entry.ts';
import { findStrings, findValues } from './find-values.ts';
import { nameOf, type Syntax } from './source-file.ts';

export type EventEntry = Entry &
  Readonly<{
    /** What a listener gets. Undefined for a name that is dispatched but is not in EventMap. */
    type: TypeDescription | undefined;
    /** Whether it is dispatched without a name, so that listeners subscribe to its class. */
    byClass: boolean;
  }>;

const DISPATCHERS = new Set<string | undefined>(['dispatch', 'dispatchSync', 'dispatchMaybeAsync']);

/** The entries of EventMap, and whatever else the code dispatches. */
export function describeEvents(index: CodeIndex): EventEntry[] {
  const declared = [...index.entriesOf('EventMap')].map(([name, entry]): EventEntry => {
    const type = typeOfEntry(entry);
    return { ...entryAt(name, entry), type: type && describeType(index, type), byClass: false };
  });
  const events = new Map<string, EventEntry>();
  for (const event of [...declared, ...findDispatched(index)]) {
    // Two modules may each have a class of one name.
    const key = event.byClass ? `${event.module} ${event.name}` : event.name;
    if (!events.has(key)) events.set(key, event);
  }
  return sortByName(events.values());
}

function findDispatched(index: CodeIndex): EventEntry[] {
  return index.filesWith('.dispatch').flatMap((file) =>
    file.nodes('CallExpression').flatMap((call) => {
      const [event, name] = call.arguments;
      if (!event || !DISPATCHERS.has(nameOf(call.callee))) return [];
      if (!name) return describeClasses(index, { file, node: event });
      return findStrings(index, { file, node: name }).map((each): EventEntry => ({
        ...entryAt(each, { file, node: call }),
        type: undefined,
        byClass: false,
      }));
    }),
  );
}

function describeClasses(index: CodeIndex, event: Syntax): EventEntry[] {
  return findValues(index, event).flatMap(({ file, node }) => {
    const declaration = node.type === 'NewExpression' ? index.resolve({ file, node: node.callee }) : undefined;
    if (declaration?.node.type !== 'ClassDeclaration') return [];
    const type = describeType(index, declaration);
    return [{ ...entryAt(type.name, declaration), type, byClass: true }];
  });
}

function entryAt(name: string, { file, node }: Syntax): Entry {
  return { name, module: file.module, purpose: file.docOf(node), source: file.locate(node) };
}
