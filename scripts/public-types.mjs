import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

/**
 * The declarations that a .d.ts file exports, those that they mention, and what it adds to other
 * packages' interfaces. Without comments and file names, as neither is part of the promise.
 * @param {string} entry
 */
export function describeTypes(entry) {
  const files = new Map();
  const declarations = new Set();
  const augmentations = new Set();

  function load(file) {
    if (files.has(file)) return files.get(file);
    const text = readFileSync(file, 'utf8');
    const { program, comments } = parseSync(file, text);
    const unit = { text, comments, links: new Map(), locals: [], exports: [] };
    files.set(file, unit);
    for (const statement of program.body) {
      const from = statement.source?.value;
      const target = from?.startsWith('.') ? load(join(dirname(file), from.replace(/\.[jt]s$/, '.d.ts'))) : undefined;
      if (statement.type === 'ExportAllDeclaration') throw new Error(`${file}: list the exports by name.`);
      for (const { local, imported, exported } of statement.specifiers ?? []) {
        const name = (exported ?? local).name;
        if (from) unit.links.set(name, { from, target, name: (imported ?? local).name });
        if (exported) unit.exports.push(name);
      }
      const node = statement.declaration ?? statement;
      const ids = node.declarations?.map(({ id }) => id) ?? (node.id ? [node.id] : []);
      for (const id of ids) {
        if (id.type === 'Literal' || node.global) augmentations.add({ unit, node });
        else unit.locals.push({ name: id.name, node });
        if (statement.declaration) unit.exports.push(id.name);
      }
    }
    return unit;
  }

  /** Gives the package that the name comes from, if that is another. */
  function follow(unit, name) {
    const link = unit.links.get(name);
    if (link) return link.target ? follow(link.target, link.name) : link.from;
    for (const local of unit.locals) if (local.name === name) include(unit, local.node);
    return undefined;
  }

  const seen = new Set();
  function include(unit, node) {
    if (seen.has(node)) return;
    seen.add(node);
    let text = '';
    let at = node.start;
    for (const comment of unit.comments.filter(({ start, end }) => start >= node.start && end <= node.end)) {
      text += unit.text.slice(at, comment.start);
      at = comment.end;
    }
    text = (text + unit.text.slice(at, node.end))
      .replace(/^\s*(?:#private;)?\n/gm, '')
      .replace(/^declare (?!module|global)/, '');
    declarations.add(text.replace(/import\(["']\.[^"']*["']\)\./g, ''));
    for (const name of typeNames(node)) follow(unit, name);
  }

  const main = load(entry);
  const exported = [...new Set(main.exports)]
    .map(String)
    .toSorted()
    .map((name) => {
      const from = follow(main, name);
      return `export ${name}${from ? ` from '${from}'` : ''}`;
    });
  for (const { unit, node } of augmentations) include(unit, node);
  const nameOf = (text) => text.replace(/^(?:abstract |declare )?\w+ /, '');
  const sorted = [...declarations].toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  return [exported.join('\n'), ...sorted].join('\n\n').trim();
}

/** The names that a declaration refers to, which leaves out those of its members and parameters. */
function typeNames(node) {
  if (typeof node !== 'object' || node === null) return [];
  const references = [node.typeName, node.exprName, node.superClass, node.expression, node.left];
  return [
    ...references.flatMap((each) => (each?.type === 'Identifier' ? [each.name] : [])),
    ...Object.values(node).flatMap(typeNames),
  ];
}
