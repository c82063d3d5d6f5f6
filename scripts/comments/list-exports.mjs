import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

/**
 * What a source file exports, each with the place and the doc comment of its declaration.
 * What it passes on from another package is left out.
 * @param {string} file
 * @param {string} [only] The one exported name to look for.
 * @returns {{ name: string, file: string, line: number, comment: string }[]}
 */
export function listExports(file, only) {
  const text = readFileSync(file, 'utf8');
  const { program, comments } = parseSync(file, text);
  const isWanted = (name) => only === undefined || name === only;
  const follow = ({ value }, name) => (value.startsWith('.') ? listExports(join(dirname(file), value), name) : []);

  /** Of overloads, or a value and a type of one name, the first carries the comment. */
  const describe = (name) => {
    for (const statement of program.body) {
      const link =
        statement.type === 'ImportDeclaration' && statement.specifiers.find(({ local }) => local.name === name);
      if (link) return follow(statement.source, link.imported?.name ?? 'default');
      if (!namesOf(statement).includes(name)) continue;
      const line = text.slice(0, statement.start).split('\n').length;
      return { name, file, line, comment: docCommentBefore(statement.start, text, comments) };
    }
    return [];
  };

  return program.body.flatMap((statement) => {
    if (!statement.type.startsWith('Export')) return [];
    if (statement.type === 'ExportAllDeclaration') return follow(statement.source, only);
    if (statement.declaration) return namesOf(statement).filter(isWanted).flatMap(describe);
    return statement.specifiers
      .filter(({ exported }) => isWanted(exported.name))
      .flatMap(({ local }) => (statement.source ? follow(statement.source, local.name) : describe(local.name)));
  });
}

function namesOf(statement) {
  if (statement.type === 'ExportDefaultDeclaration') return ['default'];
  const node = statement.declaration ?? statement;
  return (node.declarations ?? [node]).flatMap(({ id }) => id?.name ?? []);
}

/** Line comments, such as a linter's directive, may stand between the two. A blank line may not. */
function docCommentBefore(position, text, comments) {
  const comment = comments.findLast(({ end }) => end <= position);
  if (!comment || !/^[ \t]*\r?\n?[ \t]*$/.test(text.slice(comment.end, position))) return '';
  if (comment.type === 'Line') return docCommentBefore(comment.start, text, comments);
  return comment.value.startsWith('*') ? comment.value.slice(1) : '';
}
