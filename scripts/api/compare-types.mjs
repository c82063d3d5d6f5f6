// Whether a type may change depends on who makes its values:
//   'given'  Mortise makes them. They may gain members and literals, and lose nothing.
//   'taken'  A program makes them. All that was accepted still has to be.
//   'named'  Nothing says. As 'taken', but it may gain members.
import { declarationOf } from './read-api.mjs';

const OPPOSITE = { given: 'taken', taken: 'given', named: 'taken' };
const NOTHING = { kind: 'literal', text: 'undefined' };

/**
 * Gives a line for each way in which code written against `old` could fail against `now`.
 * `seen` has the comparisons that this one is part of, as a type may contain itself.
 */
export function compare(old, now, flow, path, seen = []) {
  if (seen.some((each) => each[0] === old && each[1] === now && each[2] === flow)) return [];
  const [wide, narrow] = flow === 'given' ? [old, now] : [now, old];
  if (isName(wide, 'unknown', 'void') || isName(narrow, 'never')) return [];
  const within = [...seen, [old, now, flow]];
  const [olds, nows] = [alternatives(old), alternatives(now)];
  const isUnion = olds.length > 1 || nows.length > 1;
  const args = (old.name === now.name ? (old.args ?? []) : []).flatMap((arg, at) =>
    now.args[at] ? compare(arg, now.args[at], flow, path, within) : [],
  );
  return [
    ...args,
    ...(isUnion ? compareUnions(olds, nows, flow, path, within) : compareSingles(olds[0], nows[0], flow, path, within)),
  ];
}

function compareSingles(old, now, flow, path, seen) {
  const [wide, narrow] = flow === 'given' ? [old, now] : [now, old];
  const changed = [`${path} has changed from ${show(old)} to ${show(now)}.`];
  if (wide.kind === 'name') {
    const ancestors =
      narrow.kind === 'name' && declarationOf(narrow)?.kind === 'class' ? ancestorsOf(declarationOf(narrow)) : [];
    // A class is known by its name here. Its members are compared where it is declared.
    return [narrow.name, narrow.primitive, ...ancestors].includes(wide.name) ? [] : changed;
  }
  // A parameter may go from a class to an interface, if the class has all that the interface asks for.
  if (flow === 'taken' && now.kind === 'object' && old.kind === 'name' && declarationOf(old)?.kind === 'class')
    return compareObjects(now, declarationOf(old).type, 'given', path, seen).length === 0 ? [] : changed;
  if (old.kind !== now.kind) return changed;
  if (old.kind === 'array') return compare(old.item, now.item, flow, `${path}[]`, seen);
  if (old.kind === 'object') return compareObjects(old, now, flow, path, seen);
  if (old.kind === 'function') return compareFunctions(old, now, flow, path, seen);
  if (old.text !== now.text) return changed;
  return (old.names ?? []).flatMap((name, at) => compare(name, now.names[at], flow, path, seen));
}

function compareUnions(olds, nows, flow, path, seen) {
  const fits = (old, now) => compare(old, now, flow, path, seen).length === 0;
  const isLiteral = ({ primitive }) => primitive === 'string' || primitive === 'number';
  const lost = olds.filter((old) => (flow !== 'given' || isLiteral(old)) && !nows.some((now) => fits(old, now)));
  const gained = nows.filter(
    (now) => flow === 'given' && !(isLiteral(now) && olds.some(isLiteral)) && !olds.some((old) => fits(old, now)),
  );
  // Where only one candidate is left, its own differences say more.
  const explain = (type, others, pair) => {
    const alike = others.filter(
      (other) => other.kind === type.kind && other.name === type.name && other.kind !== 'literal',
    );
    return alike.length === 1 ? compare(...pair(alike[0]), flow, path, seen) : undefined;
  };
  return [
    ...lost.flatMap((old) => explain(old, nows, (now) => [old, now]) ?? `${path} has lost ${show(old)}.`),
    ...gained.flatMap((now) => explain(now, olds, (old) => [old, now]) ?? `${path} can now also be ${show(now)}.`),
  ];
}

export function compareObjects(old, now, flow, path, seen = []) {
  const [before, after] = [flatten(old), flatten(now)];
  const breaks = [...before.members].flatMap(([name, member]) =>
    compareMembers(member, after.members.get(name), flow, `${path}.${name}`, seen),
  );
  for (const [name, { optional, abstract }] of after.members) {
    if (!before.members.has(name) && (abstract || (flow === 'taken' && !optional)))
      breaks.push(`${path}.${name} is new, and required.`);
  }
  for (const base of before.others) {
    if (!after.others.some((other) => compare(base, other, flow, path, seen).length === 0))
      breaks.push(`${path} no longer extends ${show(base)}.`);
  }
  return breaks;
}

export function compareMembers(old, now, flow, path, seen = []) {
  if (!now) return [`${path} is gone.`];
  const gained = ['protected', 'abstract', 'readonly'].filter((flag) => now[flag] && !old[flag]);
  if (flow === 'given' && now.optional && !old.optional) gained.push('optional');
  if (flow !== 'given' && old.optional && !now.optional) gained.push('required');
  const flows = old.abstract ? ['given', 'taken'] : [flow];
  return [
    ...gained.map((flag) => `${path} has become ${flag}.`),
    ...flows.flatMap((each) => compare(fullType(old), fullType(now), each, path, seen)),
  ];
}

function compareFunctions(old, now, flow, path, seen) {
  return old.signatures.flatMap((signature) => {
    const attempts = now.signatures.map((each) => compareSignatures(signature, each, flow, path, seen));
    return attempts.toSorted((a, b) => a.length - b.length)[0];
  });
}

function compareSignatures(old, now, flow, path, seen) {
  const at = (params, index) => params[index] ?? (params.at(-1)?.rest ? params.at(-1) : undefined);
  const breaks = old.bounds.flatMap((bound, index) =>
    now.bounds[index] ? compare(bound, now.bounds[index], 'taken', `${path}<${index + 1}>`, seen) : [],
  );
  for (let index = 0; index < Math.max(old.params.length, now.params.length); index++) {
    const [before, after, place] = [at(old.params, index), at(now.params, index), `${path}(argument ${index + 1})`];
    if (before && !after) breaks.push(`${place} is gone.`);
    else if (flow === 'given' && !after.optional && (!before || before.optional))
      breaks.push(`${place} has become required.`);
    else if (before) breaks.push(...compare(fullType(before), fullType(after), OPPOSITE[flow], place, seen));
  }
  return [...breaks, ...compare(old.returns, now.returns, flow === 'given' ? flow : 'taken', `${path}()`, seen)];
}

export function ancestorsOf({ type: { bases } }) {
  return bases.flatMap((base) => [
    base.name,
    ...(declarationOf(base)?.kind === 'class' ? ancestorsOf(declarationOf(base)) : []),
  ]);
}

/** An object's members with those that it inherits, and the `others` that it extends, which are a library's. */
function flatten({ members, bases }) {
  const parts = bases.map((base) => {
    const type = base.kind === 'name' ? (declarationOf(base)?.type ?? base) : base;
    return type.kind === 'object' ? flatten(type) : { members: [], others: [base] };
  });
  return {
    members: new Map([...parts.flatMap((part) => [...part.members]), ...members]),
    others: parts.flatMap(({ others }) => others),
  };
}

/** The members of a union, with aliases and interfaces in place of their names. */
function alternatives(type) {
  if (type.kind === 'union') return type.types.flatMap(alternatives);
  if (isName(type, 'boolean')) return ['true', 'false'].map((text) => ({ kind: 'literal', text }));
  if (isName(type, 'MaybePromise')) return [...alternatives(type.args[0]), { ...type, name: 'Promise' }];
  const declared = type.kind === 'name' ? declarationOf(type) : undefined;
  return declared && declared.kind !== 'class' ? alternatives(declared.type) : [type];
}

function fullType({ type, optional, rest }) {
  return optional && !rest ? { kind: 'union', types: [type, NOTHING] } : type;
}

function isName(type, ...names) {
  return type.kind === 'name' && names.includes(type.name);
}

function show(type) {
  return type.name ?? type.text ?? (type.kind === 'array' ? `a list of ${show(type.item)}` : `a ${type.kind} type`);
}
