import type { Node } from 'oxc-parser';
import type { CodeIndex } from './code-index.ts';
import { type Entry, sortByName } from './entry.ts';
import { type Arguments, findValues, propertyOf } from './find-values.ts';
import { hasWords, toTemplate } from './message-template.ts';
import { nameOf, type SourceFile, type Syntax } from './source-file.ts';

/** A message and its hint, with `{name}` for each part that varies. */
export type ErrorWording = Readonly<{ message: string; hint: string | undefined }>;

/** Its purpose is the doc comment of its class or of the code itself, or else its first message that has words of its own. */
export type ErrorEntry = Entry & Readonly<{ modules: readonly string[]; wordings: readonly ErrorWording[] }>;

/** A place that makes an error or a problem. */
type Raise = Syntax & Readonly<{ code: Node; message: Node | undefined; hint: Node | undefined; doc: string }>;

/** As in CONFIG_NOT_FOUND, or TS{number}. Node's ENOENT has one word, and is none of ours. */
const CODE = /^[A-Z]+(?:(?:_[A-Z\d]+)+|[A-Z_]*\{\w+\})$/;

/** Each error code, with the messages and hints that the code gives it. */
export function describeErrors(index: CodeIndex): ErrorEntry[] {
  const errors = new Map<string, ErrorEntry>();
  for (const raise of index.filesWith('code', 'Error', '_').flatMap((file) => findRaises(index, file))) {
    for (const { code, ...wording } of wordingsOf(index, raise)) {
      const { module } = raise.file;
      const known = errors.get(code);
      const isNew = !known?.wordings.some(({ message, hint }) => message === wording.message && hint === wording.hint);
      errors.set(code, {
        name: code,
        module: known?.module ?? module,
        purpose: known?.purpose || raise.doc || (hasWords(wording.message) ? wording.message : ''),
        source: known?.source ?? raise.file.locate(raise.node),
        modules: [...new Set([...(known?.modules ?? []), module])],
        wordings: [...(known?.wordings ?? []), ...(isNew ? [wording] : [])],
      });
    }
  }
  return sortByName(errors.values());
}

/** `{ code, message, hint }`, `new SomeError(code, message, hint)`, `fail(..., code, message, hint)` or a class. */
function findRaises(index: CodeIndex, file: SourceFile): Raise[] {
  return file
    .nodes('ObjectExpression', 'ClassDeclaration', 'NewExpression', 'CallExpression')
    .flatMap((node): Raise[] => {
      if ('callee' in node) {
        const isOurError = (): boolean =>
          nameOf(node.callee)?.endsWith('Error') === true && index.resolve({ file, node: node.callee }) !== undefined;
        if (node.type === 'NewExpression' && node.arguments.length > 1 && isOurError()) {
          const [code, message, hint] = node.arguments;
          return [
            {
              file,
              node,
              code: code!,
              message,
              hint: hint?.type === 'ObjectExpression' ? undefined : hint,
              doc: file.docOf(code!),
            },
          ];
        }
        const at = node.arguments.findIndex((each) => each.type === 'Literal' && CODE.test(nameOf(each) ?? ''));
        const [code, message, hint] = node.type === 'CallExpression' && at !== -1 ? node.arguments.slice(at) : [];
        return code && hint ? [{ file, node, code, message, hint, doc: '' }] : [];
      }
      const [code, message, hint] = ['code', 'message', 'hint'].map((key) => propertyOf(node, key));
      if (!code) return [];
      if (node.type === 'ObjectExpression')
        return [{ file, node, code, message, hint, doc: file.docOf(file.ancestorsOf(code)[0]!) }];
      return [{ file, node, code, message: findSuperMessage({ file, node }), hint, doc: file.docOf(node) }];
    });
}

/** What a class passes to Error, or to HttpError after its status. */
function findSuperMessage({ file, node }: Syntax): Node | undefined {
  const call = file
    .nodes('CallExpression')
    .find((each) => each.callee.type === 'Super' && file.ancestorsOf(each).includes(node));
  return call?.arguments[node.type === 'ClassDeclaration' && nameOf(node.superClass) === 'HttpError' ? 1 : 0];
}

function wordingsOf(index: CodeIndex, raise: Raise): (ErrorWording & Readonly<{ code: string }>)[] {
  const { file, message, hint } = raise;
  return findValues(index, { file, node: raise.code }).flatMap((outcome) => {
    const code = toTemplate(index, outcome);
    if (!CODE.test(code)) return [];
    const given = { conditions: outcome.conditions };
    return findCalls(index, raise).flatMap((args) => {
      const messages = message ? findValues(index, { file, node: message }, { ...given, args }) : [undefined];
      return messages.map((each) => {
        const assumptions = { args, conditions: each?.conditions ?? given.conditions };
        return {
          code,
          message: each ? toTemplate(index, each, assumptions).trim() : '{reason}',
          hint: (hint && toTemplate(index, { file, node: hint }, assumptions).trim()) || undefined,
        };
      });
    });
  });
}

/** A helper such as `invalid(message, hint)` gets its words from its callers. Any other place is read once, as it is. */
function findCalls(index: CodeIndex, { file, node, message, hint }: Raise): Arguments[] {
  const ancestors = file.ancestorsOf(node);
  const at = ancestors.findIndex((each) => 'params' in each);
  const helper = ancestors[at];
  const holder = helper?.type === 'FunctionDeclaration' ? helper : ancestors[at + 1];
  const name = holder && nameOf('key' in holder ? holder.key : 'id' in holder ? holder.id : undefined);
  if (!helper || !('params' in helper) || name === undefined) return [new Map()];

  const isExported = ancestors[at + 1]?.type === 'ExportNamedDeclaration';
  const imports = (other: SourceFile): boolean =>
    other.module === file.module && other.nodes('ImportSpecifier').some(({ imported }) => nameOf(imported) === name);
  const calls = [file, ...(isExported ? index.filesWith(name).filter(imports) : [])].flatMap((caller) =>
    caller
      .nodes('CallExpression')
      .filter(({ callee }) => nameOf(callee) === name && (callee.type === 'Identifier' || isOwnMethod(callee)))
      .map((call) => bind(helper.params, call.arguments, caller)),
  );
  const read = (args: Arguments): string[] =>
    [message, hint].map((part) => (part ? toTemplate(index, { file, node: part }, { args }) : ''));
  // A function whose parameters only name things has said all that there is to say.
  const plain = read(new Map());
  const addsWords = (args: Arguments): boolean =>
    read(args).some((text, part) => text.split(' ').length > plain[part]!.split(' ').length);
  return calls.some(addsWords) ? calls : [new Map()];
}

function isOwnMethod(callee: Node): boolean {
  return callee.type === 'MemberExpression' && callee.object.type === 'ThisExpression';
}

function bind(parameters: readonly Node[], args: readonly Node[], file: SourceFile): Arguments {
  return new Map(parameters.flatMap((parameter, at) => (args[at] ? [[parameter, { file, node: args[at] }]] : [])));
}
