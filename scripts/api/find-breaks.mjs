import { ancestorsOf, compare, compareMembers, compareObjects } from './compare-types.mjs';
import { findExport, readApi } from './read-api.mjs';

/** Programs implement the entries of these maps. They are given those of the others. */
const TAKEN_MAPS = ['HookMap', 'TagMap', 'QueueMap'];
/** Interfaces with methods that only Mortise implements, so that they may gain more. */
const GIVEN_INTERFACES = [
  'Blueprint',
  'CommandOutput',
  'ConfigImportPlan',
  'Container',
  'HeldLock',
  'ModuleDraft',
  'RunningServer',
  'ServiceLocator',
];

/**
 * What a released API offered and the present one does not, a line for each.
 * @param {string} releasedText
 * @param {string} presentText
 */
export function findBreaks(releasedText, presentText) {
  const [old, now] = [readApi(releasedText), readApi(presentText)];
  return [...new Set([...compareFacts(old.facts, now.facts), ...compareMaps(old, now), ...compareEntries(old, now)])];
}

function compareFacts(old, now) {
  const isDemand = (fact) => fact.endsWith(' is required');
  // A key that is new may be required within a new map, which no released file has.
  const isInReleasedMap = (fact) => {
    const [, owner, path] = /^(\S+ \S+) (\S+) is required$/.exec(fact);
    const parent = path.replace(/(?:^|\.)[^.]+$/, '').replace(/(?:^|\.)\*$/, '');
    return parent === '' ? [...old].some((each) => each.startsWith(`${owner} `)) : old.has(`${owner} ${parent}`);
  };
  return [
    ...[...old].filter((fact) => !isDemand(fact) && !now.has(fact)).map((fact) => `"${fact}" is gone.`),
    ...[...now]
      .filter((fact) => isDemand(fact) && !old.has(fact) && isInReleasedMap(fact))
      .map((fact) => `"${fact}" is new.`),
  ];
}

function compareMaps(old, now) {
  return [...old.maps].flatMap(([map, entries]) =>
    [...entries].flatMap(([key, entry]) => {
      const flow = TAKEN_MAPS.includes(map) ? 'taken' : 'given';
      return compareMembers(entry, now.maps.get(map)?.get(key), flow, `${map}['${key}']`);
    }),
  );
}

function compareEntries(old, now) {
  const compared = new Set();
  const breaks = [...old.entries].flatMap(([entry, { exports }]) => {
    if (!now.entries.has(entry)) return `${entry} is gone.`;
    return [...exports.keys()].flatMap((name) => {
      const [before, after] = [findExport(old, entry, name), findExport(now, entry, name)];
      if (!after) return `${entry} no longer exports ${name}.`;
      if (after.isType && !before.isType) return `${entry} now exports ${name} only as a type.`;
      compared.add(before.declared);
      if (before.declared && !after.declared) return `${entry} now takes ${name} from a library.`;
      return before.declared ? compareDeclarations(before.declared, after.declared, name) : [];
    });
  });
  // A class that is not exported can still be reached through what is.
  const classesOf = (api) =>
    [...api.entries.values()].flatMap(({ declared }) => [...declared.values()]).filter(({ kind }) => kind === 'class');
  for (const before of classesOf(old).filter((each) => !compared.has(each))) {
    const attempts = classesOf(now)
      .filter(({ name }) => name === before.name)
      .map((after) => compareObjects(withoutConstructor(before.type), after.type, 'given', before.name));
    breaks.push(...(attempts.toSorted((a, b) => a.length - b.length)[0] ?? []));
  }
  return breaks;
}

function compareDeclarations(old, now, name) {
  const breaks = [];
  if (old.generics && (now.generics?.needed > old.generics.needed || now.generics?.allowed < old.generics.allowed))
    breaks.push(`${name} takes other type arguments.`);
  if (old.kind === 'class') return [...breaks, ...compareClasses(old, now, name)];
  const hasMethods = [...(old.type.members?.values() ?? [])].some(({ isMethod }) => isMethod);
  const flows =
    old.kind === 'value' || GIVEN_INTERFACES.includes(name) ? ['given'] : hasMethods ? ['given', 'taken'] : ['named'];
  return [...breaks, ...flows.flatMap((flow) => compare(old.type, now.type, flow, name))];
}

function compareClasses(old, now, name) {
  if (now.kind !== 'class') return [`${name} is no longer a class.`];
  const constructor = now.type.members.get('constructor');
  // Without one of its own it took no arguments, unless it inherited one.
  const needsArguments = constructor?.type.signatures.every(({ params }) => params.some(({ optional }) => !optional));
  const tookNone = !old.type.members.has('constructor') && old.type.bases.length === 0;
  return [
    ...(now.abstract && !old.abstract ? [`${name} has become abstract.`] : []),
    ...(tookNone && needsArguments ? [`${name}.constructor now needs arguments.`] : []),
    ...ancestorsOf(old)
      .filter((ancestor) => !ancestorsOf(now).includes(ancestor))
      .map((ancestor) => `${name} no longer extends ${ancestor}.`),
    ...compareObjects(old.type, now.type, 'given', name),
  ];
}

function withoutConstructor(type) {
  return { ...type, members: new Map([...type.members].filter(([name]) => name !== 'constructor')) };
}
