import type { Node } from 'oxc-parser';
import type { CodeIndex } from './code-index.ts';
import { type Assumptions, findValues, stringOf } from './find-values.ts';
import { nameOf, type Syntax } from './source-file.ts';

/** The text that an expression gives, with `{name}` for each part that varies. Of several wordings, it is the first. */
export function toTemplate(index: CodeIndex, expression: Syntax, assumptions: Assumptions = {}): string {
  const write = (syntax: Syntax, given: Assumptions, visited: readonly Node[]): string => {
    const { file, node, conditions } = findValues(index, syntax, given)[0]!;
    if (visited.includes(node)) return '{value}';
    const part = (each: Node): string => write({ file, node: each }, { ...given, conditions }, [...visited, node]);
    if (node.type === 'TemplateLiteral') {
      const parts = node.expressions.map(part);
      return node.quasis.map(({ value }, at) => `${value.cooked}${parts[at] ?? ''}`).join('');
    }
    if (node.type === 'BinaryExpression' && node.operator === '+' && hasWords(part(node.left) + part(node.right)))
      return part(node.left) + part(node.right);
    if (node.type === 'LogicalExpression' && node.operator !== '&&' && hasWords(part(node.right)))
      return part(node.right);
    if (nameOf(node) === 'undefined' || isSuggestion(node)) return '';
    if (node.type === 'Literal' && typeof node.value === 'number') return String(node.value);
    return stringOf(node) ?? `{${labelOf(syntax.node) ?? labelOf(node) ?? 'value'}}`;
  };
  return write(expression, assumptions, []);
}

/** Whether a template says anything by itself: at least two words besides its varying parts. */
export function hasWords(template: string): boolean {
  return (template.replace(/\{\w+\}/g, '').match(/\p{L}{2,}/gu) ?? []).length >= 2;
}

/** "Did you mean ...?" comes only where a name is near, so the reference says that once. */
function isSuggestion(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  return node.callee.type === 'MemberExpression'
    ? isSuggestion(node.callee.object)
    : nameOf(node.callee) === 'didYouMean';
}

/** A word for what an expression stands for: `names` for `names.join(', ')`, and `id` for `String(id)`. */
function labelOf(node: Node | null | undefined): string | undefined {
  if (!node) return undefined;
  if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    const subject = node.callee.type === 'MemberExpression' ? labelOf(node.callee.object) : undefined;
    return (
      (subject !== undefined && /^[a-z]/.test(subject) ? subject : labelOf(node.arguments[0])) ?? nameOf(node.callee)
    );
  }
  if (node.type === 'MemberExpression') return nameOf(node) ?? labelOf(node.object);
  if (node.type === 'LogicalExpression' || node.type === 'BinaryExpression') return labelOf(node.left);
  if (node.type === 'ConditionalExpression') return labelOf(node.consequent);
  if (node.type === 'ArrayExpression') return labelOf(node.elements[0]);
  if (node.type === 'SpreadElement' || node.type === 'AwaitExpression') return labelOf(node.argument);
  if ('expression' in node && typeof node.expression === 'object') return labelOf(node.expression);
  return node.type === 'Identifier' ? node.name : undefined;
}
