import { type Expression, type Node, parseSync, Visitor } from 'oxc-parser';

export type Hint = Readonly<{ file: string; line: number; text: string }>;

/** Stands for a part of a hint that is only known at run time. */
export const UNKNOWN = '…';

/**
 * The hints in source files, given by name: whatever is assigned to a `hint` property or variable, or passed for a
 * parameter of that name. A conditional gives a hint for each branch.
 */
export function findHints(sources: Readonly<Record<string, string>>): Hint[] {
  const files = Object.entries(sources).map(([file, code]) => ({ file, code, program: parseSync(file, code).program }));
  const places = files.map(({ program }) => findHintParameters(program));
  const shared = new Map(places.flatMap((found) => [...found]));

  return files.flatMap(({ file, code, program }, index) => {
    const hints: Hint[] = [];
    const note = (value: Node | null | undefined): void => {
      if (!value) return;
      const line = code.slice(0, value.start).split('\n').length;
      for (const text of textsOf(value)) if (/[a-z]/i.test(text)) hints.push({ file, line, text });
    };
    const noteArgument = (call: { callee: Expression; arguments: Node[] }): void => {
      const name = nameOf(call.callee) ?? '';
      const isImported = new RegExp(String.raw`import \{[^}]*\b${name}\b`).test(code);
      const place = places[index]!.get(name) ?? (isImported ? shared.get(name) : undefined);
      if (place !== undefined) note(call.arguments[place]);
    };
    new Visitor({
      Property: ({ key, value }) => void (nameOf(key) === 'hint' && note(value)),
      VariableDeclarator: ({ id, init }) => void (/^hint$|HINT$/.test(nameOf(id) ?? '') && note(init)),
      CallExpression: noteArgument,
      NewExpression: noteArgument,
    }).visit(program);
    return hints;
  });
}

/** The functions and classes that take a `hint`, each with the place of that parameter. */
function findHintParameters(program: Parameters<Visitor['visit']>[0]): Map<string, number> {
  const places = new Map<string, number>();
  const note = (id: Node | null, callable: Node | null): void => {
    const params: Node[] = callable && 'params' in callable ? callable.params : [];
    const place = params.findIndex((param) => nameOf(param) === 'hint');
    if (id && place >= 0) places.set(nameOf(id)!, place);
  };
  new Visitor({
    FunctionDeclaration: (node) => note(node.id, node),
    VariableDeclarator: ({ id, init }) => note(id, init),
    ClassDeclaration({ id, body }) {
      for (const member of body.body)
        if (member.type === 'MethodDefinition') note(member.kind === 'constructor' ? id : member.key, member.value);
    },
  }).visit(program);
  return places;
}

function nameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return nameOf(node.property);
  if (node.type === 'AssignmentPattern') return nameOf(node.left);
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : undefined;
}

function textsOf(node: Node): string[] {
  if (node.type === 'Literal') return [String(node.value)];
  if (node.type === 'ParenthesizedExpression') return textsOf(node.expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(textsOf);
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(textsOf);
  if (node.type === 'BinaryExpression')
    return textsOf(node.left).flatMap((left) => textsOf(node.right).map((right) => left + right));
  return [node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.cooked).join(UNKNOWN) : UNKNOWN];
}
