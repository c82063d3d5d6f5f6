import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

/**
 * The declarations that a .d.ts file exports, those that they mention, and what it adds to other packages'
 * interfaces. Without comments, file names and private members, as none is part of the promise.
 * @param {string} entry
 */
export function describeTypes(entry) {
  const units = new Map();
  const augmentations = [];
  const included = new Map();
  const owners = new Map();

  function load(file) {
    if (units.has(file)) return units.get(file);
    const text = readFileSync(file, 'utf8');
    const { program, comments } = parseSync(file, text);
    const unit = { text, comments, links: new Map(), locals: [], exports: new Set() };
    units.set(file, unit);
    for (const statement of program.body) {
      const from = statement.source?.value;
      const target = from?.startsWith('.') ? load(join(dirname(file), from.replace(/\.[jt]s$/, '.d.ts'))) : undefined;
      if (statement.type === 'ExportAllDeclaration') throw new Error(`${file}: list the exports by name.`);
      for (const { local, imported, exported, exportKind } of statement.specifiers ?? []) {
        const { name } = exported ?? local;
        const isType = [statement.exportKind, exportKind].includes('type');
        if (from) unit.links.set(name, { from, target, name: (imported ?? local).name, isType });
        if (exported) unit.exports.add(name);
      }
      const node = statement.declaration ?? statement;
      // `const X: typeof Other.X` passes on another package's class, which is loaded at its first use.
      const { left, right } = node.declarations?.[0].id.typeAnnotation?.typeAnnotation.exprName ?? {};
      const namespace = left && unit.links.get(left.name);
      if (namespace && !namespace.target)
        unit.links.set(node.declarations[0].id.name, { from: namespace.from, name: right.name, isType: false });
      for (const id of idsOf(node)) {
        if (id.type === 'Literal' || node.global) augmentations.push({ unit, node });
        else unit.locals.push({ name: id.name, node });
        if (statement.declaration) unit.exports.add(id.name);
      }
    }
    return unit;
  }

  /** The unit that declares a name, or the package that it comes `from`. */
  function locate(unit, name, isType = false) {
    const link = unit.links.get(name);
    if (link?.target) return locate(link.target, link.name, isType || link.isType);
    if (link) return { name: link.name, from: link.from, isType: isType || link.isType };
    const nodes = unit.locals.filter((local) => local.name === name).map(({ node }) => node);
    return { name, unit, nodes, isType: isType || nodes.every(({ type }) => /Interface|TypeAlias/.test(type)) };
  }

  /** Two files may use one name for different things, so the second gets a number. */
  function uniqueName({ name, unit, nodes }) {
    if (!nodes?.length) return name;
    if (!owners.has(name)) owners.set(name, []);
    if (!owners.get(name).includes(unit)) owners.get(name).push(unit);
    const index = owners.get(name).indexOf(unit);
    return index === 0 ? name : `${name}$${index + 1}`;
  }

  function include(unit, node) {
    if (included.has(node)) return;
    included.set(node, '');
    const hidden = node.type === 'ClassDeclaration' ? node.body.body.filter(isPrivate) : [];
    const edits = [...unit.comments, ...hidden].map(({ start, end }) => ({ start, end, text: '' }));
    for (const { start, end, name } of [...idsOf(node).filter((id) => id.name), ...referencesIn(node)]) {
      const found = locate(unit, name);
      edits.push({ start, end, text: uniqueName(found) });
      for (const each of found.nodes ?? []) include(found.unit, each);
    }
    const text = applyEdits(unit.text, node, edits).replace(/^\s*\n/gm, '');
    included.set(node, text.replace(/^declare (?!module|global)/, '').replace(/import\(["'][.@][^"']*["']\)\./g, ''));
  }

  const main = load(entry);
  const exported = [...main.exports].toSorted((a, b) => (a < b ? -1 : 1)).map((name) => [name, locate(main, name)]);
  for (const [, found] of exported) uniqueName(found);
  for (const [, { unit, nodes = [] }] of exported) for (const node of nodes) include(unit, node);
  for (const { unit, node } of augmentations) include(unit, node);

  const lines = exported.map(([name, found]) => {
    const alias = uniqueName(found) === name ? '' : ` = ${uniqueName(found)}`;
    return `export ${found.isType ? 'type ' : ''}${name}${alias}${found.from ? ` from '${found.from}'` : ''}`;
  });
  const nameOf = (text) => text.replace(/^(?:abstract |declare )?\w+ /, '');
  const sorted = [...included.values()].toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  return [lines.join('\n'), ...sorted].join('\n\n').trim();
}

function idsOf(node) {
  return node.declarations?.map(({ id }) => ({ ...id, end: id.start + id.name.length })) ?? (node.id ? [node.id] : []);
}

function isPrivate({ accessibility, key }) {
  return accessibility === 'private' || key?.type === 'PrivateIdentifier';
}

/** The names that a declaration refers to, which leaves out those of its members and parameters. */
export function referencesIn(node) {
  if (typeof node !== 'object' || node === null || isPrivate(node)) return [];
  const references = [node.typeName, node.exprName, node.superClass, node.expression, node.left];
  return [...references.filter((each) => each?.type === 'Identifier'), ...Object.values(node).flatMap(referencesIn)];
}

function applyEdits(text, { start, end }, edits) {
  let result = '';
  let at = start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < at || edit.end > end) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, end);
}
