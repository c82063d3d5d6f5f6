import type { Node } from 'oxc-parser';
import type { CodeIndex } from './code-index.ts';
import { nameOf, type Syntax } from './source-file.ts';

/** The arguments of the one call of a function that is being followed, by parameter. */
export type Arguments = ReadonlyMap<Node, Syntax>;

/** A value that an expression can have, and how each condition on the way to it turned out, by its text. */
export type Outcome = Syntax & Readonly<{ conditions: ReadonlyMap<string, boolean> }>;

export type Assumptions = Readonly<{ args?: Arguments; conditions?: Outcome['conditions'] }>;

/** Follows constants and both sides of conditions, as far as the code says without being run. */
export function findValues(index: CodeIndex, start: Syntax, assumptions: Assumptions = {}): Outcome[] {
  const follow = (syntax: Syntax, conditions: Outcome['conditions'], visited: readonly Node[]): Outcome[] => {
    const { file, node } = syntax;
    const stop = [{ file, node, conditions }];
    if (visited.includes(node)) return stop;
    const next = (part: Node, within = file, given = conditions): Outcome[] =>
      follow({ file: within, node: part }, given, [...visited, node]);
    const inside = (holder: Node, pick: (value: Node) => Node | null | undefined): Outcome[] =>
      next(holder).flatMap((each) => {
        const part = pick(each.node);
        return part ? next(part, each.file, each.conditions) : stop;
      });

    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' || node.type === 'TSNonNullExpression')
      return next(node.expression);
    if (node.type === 'ConditionalExpression') {
      const test = file.textOf(node.test);
      return (conditions.has(test) ? [conditions.get(test)!] : [true, false]).flatMap((holds) =>
        next(holds ? node.consequent : node.alternate, file, new Map(conditions).set(test, holds)),
      );
    }
    if (node.type === 'MemberExpression') return inside(node.object, (value) => propertyOf(value, nameOf(node)));
    if (node.type !== 'Identifier') return stop;

    const binding = findBinding(syntax);
    if (!binding) {
      const declaration = index.resolve(syntax);
      const value = declaration?.node.type === 'VariableDeclarator' ? declaration.node.init : declaration?.node;
      return value ? next(value, declaration!.file) : stop;
    }
    const argument = assumptions.args?.get(binding);
    if (argument) return next(argument.node, argument.file);
    if (binding.type !== 'VariableDeclarator' || !binding.init) return stop;
    if (binding.id.type === 'Identifier') return next(binding.init);
    if (binding.id.type !== 'ArrayPattern') return inside(binding.init, (value) => propertyOf(value, node.name));
    const at = binding.id.elements.findIndex((element) => nameOf(element) === node.name);
    return inside(binding.init, (value) => (value.type === 'ArrayExpression' ? value.elements[at] : undefined));
  };
  return follow(start, assumptions.conditions ?? new Map(), []);
}

/** Those of an expression's values that are plain text. */
export function findStrings(index: CodeIndex, expression: Syntax): string[] {
  return findValues(index, expression).flatMap(({ node }) => stringOf(node) ?? []);
}

export function stringOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]!.value.cooked ?? '';
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The value that an object or a class is written with. */
export function propertyOf(holder: Node, name: string | undefined): Node | undefined {
  const members: readonly Node[] =
    holder.type === 'ObjectExpression' ? holder.properties : holder.type === 'ClassDeclaration' ? holder.body.body : [];
  for (const member of members) {
    if (member.type !== 'Property' && member.type !== 'PropertyDefinition') continue;
    if (nameOf(member.key) === name) return member.value ?? undefined;
  }
  return undefined;
}

/** The variable or parameter that a name refers to, if its own file declares one. */
function findBinding({ file, node }: Syntax): Node | undefined {
  const name = nameOf(node);
  for (const scope of file.ancestorsOf(node)) {
    const statements: readonly Node[] = scope.type === 'BlockStatement' || scope.type === 'Program' ? scope.body : [];
    const variables = statements
      .map((each) => (each.type === 'ExportNamedDeclaration' ? each.declaration : each))
      .flatMap((each) => (each?.type === 'VariableDeclaration' ? each.declarations : []));
    const parameters: readonly Node[] = 'params' in scope ? scope.params : [];
    const found = variables.find(({ id }) => binds(id, name)) ?? parameters.find((each) => binds(each, name));
    if (found) return found;
  }
  return undefined;
}

function binds(pattern: Node | null, name: string | undefined): boolean {
  if (pattern?.type === 'ArrayPattern') return pattern.elements.some((each) => binds(each, name));
  if (pattern?.type === 'ObjectPattern') return pattern.properties.some((each) => binds(each, name));
  if (pattern?.type === 'Property') return binds(pattern.value, name);
  if (pattern?.type === 'AssignmentPattern') return binds(pattern.left, name);
  return pattern?.type === 'Identifier' && pattern.name === name;
}
