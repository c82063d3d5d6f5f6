import type { YAMLError } from 'yaml';

type Explanation = Readonly<{ code: string; message: string; hint: string }>;

export const NO_BREAK_SPACE: Explanation = {
  code: 'YAML_SYNTAX',
  message: 'This line has a no-break space, which looks like a space but is text to YAML.',
  hint: 'Type the spaces again. Copying from a web page or a document often brings these along.',
};

/** Says what the parser's complaint most likely means, given the text from its position to the line's end. */
export function explainSyntax({ code, message }: YAMLError, line: string, rest: string): Explanation {
  if (code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) {
    return {
      code: 'YAML_TAB',
      message: 'This line is indented with a tab.',
      hint: 'Replace the tabs with spaces. YAML is indented with spaces.',
    };
  }
  if (/(?:^\s*|:)\u00A0/.test(line)) return NO_BREAK_SPACE;
  if (line.startsWith('```')) {
    return {
      code: 'YAML_SYNTAX',
      message: 'This line is a Markdown code fence.',
      hint: 'Keep only what is between the fences.',
    };
  }
  if (code === 'BAD_SCALAR_START' || rest.startsWith('%')) {
    const word = /^[^\s,\]}]+/.exec(rest)?.[0] ?? rest;
    return {
      code: 'YAML_UNQUOTED',
      message: `A value that starts with "${word.charAt(0)}" has to be quoted.`,
      hint: `Write '${word}'.`,
    };
  }
  if (code === 'BAD_DQ_ESCAPE') {
    const hint = 'Use single quotes, in which a backslash is only a backslash.';
    return { code: 'YAML_SYNTAX', message: `${message} in double quotes.`, hint };
  }
  const hint =
    code === 'BLOCK_AS_IMPLICIT_KEY'
      ? 'If the value holds ": ", put it in quotes. Otherwise check the indentation of the next line.'
      : 'Check the indentation, quotes and brackets here and on the line above.';
  return { code: 'YAML_SYNTAX', message: `This is not valid YAML: ${message}.`, hint };
}
