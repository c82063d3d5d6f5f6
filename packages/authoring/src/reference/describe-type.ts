import type { Class, Node, TSType } from 'oxc-parser';
import type { CodeIndex } from './code-index.ts';
import { nameOf, type Syntax } from './source-file.ts';

/** A method or property, as a declaration file would have it. */
export type Member = Readonly<{ name: string; signature: string; purpose: string }>;

/** A type as it is written, with the doc comment and the public members of its declaration. */
export type TypeDescription = Readonly<{ name: string; purpose: string; members: readonly Member[] }>;

/** Every event has these members, so they are not repeated. */
const BASE_EVENT = 'Event';

/** Takes a type, or the declaration of one. */
export function describeType(index: CodeIndex, type: Syntax): TypeDescription {
  const isDeclaration = type.node.type.endsWith('Declaration');
  const declaration = isDeclaration ? type : index.resolve(type);
  return {
    name: isDeclaration && 'id' in type.node ? nameOf(type.node.id)! : type.file.textOf(type.node),
    purpose: declaration?.file.docOf(declaration.node) ?? '',
    members: membersOf(index, type, []),
  };
}

/** The type that an entry of a map such as ServiceMap has. */
export function typeOfEntry({ file, node }: Syntax): Syntax<TSType> | undefined {
  const type = node.type === 'TSPropertySignature' ? node.typeAnnotation?.typeAnnotation : undefined;
  return type && { file, node: type };
}

/** Whether a doc comment marks its subject as plumbing. */
export function isInternal(doc: string): boolean {
  return /(?:^|\s)@internal\b/.test(doc);
}

/** Its own members come first, and hide inherited ones of the same name. */
function membersOf(index: CodeIndex, { file, node }: Syntax, visited: readonly Node[]): Member[] {
  if (visited.includes(node)) return [];
  const within = (part: Node | null | undefined): Member[] =>
    part ? membersOf(index, { file, node: part }, [...visited, node]) : [];
  const declared = (members: readonly Node[], bases: readonly (Node | null)[]): Member[] => {
    const own = members.flatMap((member) => toMember({ file, node: member }, members) ?? []);
    return [...own, ...bases.flatMap(within).filter(({ name }) => !own.some((each) => each.name === name))];
  };

  if (node.type === 'TSTypeLiteral') return declared(node.members, []);
  if (node.type === 'TSIntersectionType') return node.types.flatMap(within);
  if (node.type === 'TSTypeAliasDeclaration') return within(node.typeAnnotation);
  if (node.type === 'TSInterfaceDeclaration') {
    const bases = node.extends.map(({ expression }) => expression);
    return declared(node.body.body, bases);
  }
  if (node.type === 'ClassDeclaration') {
    const base = nameOf(node.superClass) === BASE_EVENT ? null : node.superClass;
    return declared([...parameterPropertiesOf(node), ...node.body.body], [base]);
  }
  if (node.type === 'TSTypeReference' && nameOf(node.typeName) === 'Readonly')
    return within(node.typeArguments?.params[0]);
  const declaration = index.resolve({ file, node });
  return declaration ? membersOf(index, declaration, [...visited, node]) : [];
}

function parameterPropertiesOf({ body }: Class): Node[] {
  return body.body
    .flatMap((member) =>
      member.type === 'MethodDefinition' && member.kind === 'constructor' ? member.value.params : [],
    )
    .filter(({ type }) => type === 'TSParameterProperty');
}

/** Undefined for what is not part of the public interface. */
function toMember({ file, node }: Syntax, siblings: readonly Node[]): Member | undefined {
  const name = memberName(node);
  const purpose = file.docOf(node);
  if (name === undefined || name === 'constructor' || isInternal(purpose)) return undefined;
  if ('accessibility' in node && (node.accessibility ?? 'public') !== 'public') return undefined;
  if (('static' in node && node.static) || ('key' in node && node.key.type === 'PrivateIdentifier')) return undefined;

  let end = node.end;
  if (node.type === 'MethodDefinition' && node.value.body) {
    const isOverload = (other: Node): boolean =>
      other.type === 'MethodDefinition' && !other.value.body && memberName(other) === name;
    if (siblings.some(isOverload)) return undefined;
    end = node.value.body.start;
  } else if (node.type === 'PropertyDefinition') end = (node.typeAnnotation ?? node.key).end;
  const signature = file.textOf({ start: node.start, end }).replace(/\b(?:declare|public|override|async) /g, '');
  return { name, signature, purpose };
}

function memberName(node: Node): string | undefined {
  if (node.type !== 'TSParameterProperty') return 'key' in node ? nameOf(node.key) : undefined;
  const parameter: Node = node.parameter;
  return nameOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
}
