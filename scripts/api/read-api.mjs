// Reads the text of api/ back as plain data. A type is one of these kinds:
//   name { name, args, scope }   literal { text, primitive }   union { types }   array { item }   function { signatures }
//   object { members, bases }    opaque { text, names }, for what is only compared as it is written
import { parseSync } from 'oxc-parser';
import { referencesIn } from './describe-types.mjs';

const EXPORT = /^export (type )?(\S+)(?: = (\S+))?(?: from '(.*)')?$/gm;

/** @param {string} text */
export function readApi(text) {
  /** `maps` has the interfaces that packages add to, such as ServiceMap. */
  const api = { entries: new Map(), maps: new Map(), facts: new Set() };
  for (const [, title, body] of text.matchAll(/^# (.*)\n((?:(?!# ).*\n?)*)/gm)) {
    if (title === 'wiring') for (const line of body.split('\n').filter(Boolean)) api.facts.add(line);
    else api.entries.set(title, readEntry(api, title, body));
  }
  return api;
}

/** What an entry point exports under a name: `declared` is undefined if it comes from a library. */
export function findExport(api, entry, name) {
  const scope = api.entries.get(entry);
  const found = scope?.exports.get(name);
  if (!found || !found.from) return found && { isType: found.isType, declared: scope.declared.get(found.local) };
  if (!api.entries.has(found.from)) return { isType: found.isType };
  const origin = findExport(api, found.from, found.local);
  return origin && { ...origin, isType: found.isType || origin.isType };
}

/** The declaration behind a name, which is in the same entry point or is exported by another. */
export function declarationOf({ name, scope }) {
  if (scope.declared.has(name)) return scope.declared.get(name);
  for (const entry of scope.api.entries.keys()) {
    const declared = findExport(scope.api, entry, name)?.declared;
    if (declared) return declared;
  }
  return undefined;
}

function readEntry(api, title, body) {
  const scope = { api, exports: new Map(), declared: new Map() };
  for (const [, isType, name, local = name, from] of body.matchAll(EXPORT))
    scope.exports.set(name, { isType: Boolean(isType), local, from });
  const code = body.replace(EXPORT, '');
  const { program, errors } = parseSync('api.d.ts', code);
  if (errors.length > 0) throw new Error(`The API of ${title} cannot be read: ${errors[0].message}`);
  const context = { scope, code, generics: [] };
  for (const node of program.body) {
    if (node.type === 'TSModuleDeclaration') {
      for (const { id, body: entries } of node.body.body) {
        if (!api.maps.has(id.name)) api.maps.set(id.name, new Map());
        readMembers(entries.body, context, api.maps.get(id.name));
      }
    } else {
      const declared = readDeclaration(node, context);
      const overloaded = scope.declared.get(declared.name)?.type.signatures;
      if (overloaded) overloaded.push(...declared.type.signatures);
      else scope.declared.set(declared.name, declared);
    }
  }
  return scope;
}

function readDeclaration(node, outer) {
  const [variable] = node.declarations ?? [];
  if (variable) return { kind: 'value', name: variable.id.name, type: typeOf(variable.id, outer, variable.init) };
  const { name } = node.id;
  if (node.type === 'TSDeclareFunction') return { kind: 'value', name, type: readFunction(node, outer) };
  const context = withGenerics(node, outer);
  const needed = (node.typeParameters?.params ?? []).filter((each) => !each.default).length;
  const generics = { needed, allowed: context.generics.length };
  if (node.type === 'TSTypeAliasDeclaration') return { kind: 'alias', name, generics, type: typeOf(node, context) };
  const parents = node.superClass ? [{ expression: node.superClass, typeArguments: node.superTypeArguments }] : [];
  const bases = (node.extends ?? parents).map((each) => readName(each.expression, each.typeArguments, context));
  const type = { kind: 'object', members: readMembers(node.body.body, context), bases };
  return {
    kind: node.type === 'ClassDeclaration' ? 'class' : 'interface',
    name,
    generics,
    abstract: node.abstract,
    type,
  };
}

function readMembers(nodes, context, members = new Map()) {
  for (const node of nodes) {
    const label = node.key ? textOf(node.key, context).replace(/^['"]|['"]$/g, '') : `[${node.type}]`;
    const name = node.static ? `static ${label}` : label;
    const signature = node.value?.params ? node.value : node;
    const known = members.get(name);
    if (node.kind === 'set') {
      members.set(name, { type: typeOf(signature.params[0], context), ...known, readonly: false });
      continue;
    }
    const isMethod = Boolean(signature.params) && node.kind !== 'get';
    const type = isMethod ? readFunction(signature, context) : typeOf(signature, context, node.value);
    if (known && isMethod) known.type.signatures.push(...type.signatures);
    else {
      const readonly = node.kind === 'get' ? !known : Boolean(node.readonly);
      const flags = { optional: node.optional, protected: node.accessibility === 'protected' };
      members.set(name, { type, isMethod, readonly, abstract: node.type.startsWith('TSAbstract'), ...flags });
    }
  }
  return members;
}

function readFunction(node, outer) {
  const context = withGenerics(node, outer);
  const params = node.params.map((param) => {
    const type = typeOf(param, context);
    const rest = param.type === 'RestElement';
    return { rest, optional: param.optional || rest, type: rest ? (type.item ?? type) : type };
  });
  const bounds = (node.typeParameters?.params ?? []).map(({ constraint }) => readType(constraint, context));
  return { kind: 'function', signatures: [{ params, bounds, returns: typeOf(node, context) }] };
}

function typeOf(node, context, value) {
  if (value?.type === 'Literal') return literalOf(value, context);
  return readType(node.returnType ?? node.typeAnnotation, context);
}

function readType(node, context) {
  if (!node) return { kind: 'name', name: 'unknown', args: [], scope: context.scope };
  const each = (nodes) => nodes.map((inner) => readType(inner, context));
  if (node.type === 'TSUndefinedKeyword') return { kind: 'literal', text: 'undefined' };
  if (node.type.endsWith('Keyword')) return readName(node, undefined, context);
  if (/^TS(?:TypeAnnotation|ParenthesizedType)$/.test(node.type) || node.operator === 'readonly')
    return readType(node.typeAnnotation, context);
  switch (node.type) {
    case 'TSTypeReference':
      return readName(node.typeName, node.typeArguments, context);
    case 'TSLiteralType':
      return literalOf(node.literal, context);
    case 'TSUnionType':
      return { kind: 'union', types: each(node.types) };
    case 'TSArrayType':
      return { kind: 'array', item: readType(node.elementType, context) };
    case 'TSFunctionType':
      return readFunction(node, context);
    case 'TSTypeLiteral':
      return { kind: 'object', members: readMembers(node.members, context), bases: [] };
    case 'TSIntersectionType':
      return { kind: 'object', members: new Map(), bases: each(node.types) };
  }
  if (node.elementTypes?.every(({ type }) => type === 'TSLiteralType'))
    return { kind: 'array', item: { kind: 'union', types: each(node.elementTypes) } };
  const names = referencesIn(node).map((name) => readName(name, undefined, context));
  return { kind: 'opaque', text: textOf(node, context).replace(/\$\d+/g, ''), names };
}

function literalOf(node, context) {
  return { kind: 'literal', text: JSON.stringify(node.value) ?? textOf(node, context), primitive: typeof node.value };
}

function readName(name, typeArguments, context) {
  const args = (typeArguments?.params ?? []).map((inner) => readType(inner, context));
  const written = textOf(name.right ?? name, context);
  if (written === 'Readonly') return args[0];
  if (/^(?:Readonly)?Array$/.test(written)) return { kind: 'array', item: args[0] };
  // A type parameter is known by its place, so that it can be renamed.
  const place = context.generics.lastIndexOf(written);
  return { kind: 'name', name: place < 0 ? written : `<${place + 1}>`, args, scope: context.scope };
}

function withGenerics(node, context) {
  const names = (node.typeParameters?.params ?? []).map(({ name }) => name.name);
  return { ...context, generics: [...context.generics, ...names] };
}

function textOf({ start, end }, { code }) {
  return code.slice(start, end).replace(/\s+/g, ' ');
}
