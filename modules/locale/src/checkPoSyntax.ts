/** A comment, a string with its closing quote if it has one, or a word. */
const TOKEN = /#[^\n]*|"(?:[^"\\\n]|\\[^])*("?)|[a-z_]+(?:\s*\[\s*\d+\s*\])?|[^\s"#]+/g;
const KEYWORD = /^(?:msgctxt|msgid|msgid_plural|msgstr(?:\s*\[\s*\d+\s*\])?|domain)$/;

/** The keywords that may come after each of those that cannot end an entry. */
const FOLLOWERS: Readonly<Record<string, readonly string[]>> = {
  msgctxt: ['msgid'],
  msgid: ['msgstr', 'msgid_plural'],
  msgid_plural: ['msgstr'],
};

/**
 * Throws for the faults that gettext-parser lets pass, such as an unclosed quote or an entry that breaks off. Like the
 * parser's own errors, the error has a `lineNumber`.
 */
export function checkPoSyntax(text: string): void {
  const fault = (message: string, index: number): Error =>
    Object.assign(new SyntaxError(message), { lineNumber: text.slice(0, index).split('\n').length });
  let last: { keyword: string; index: number; hasText: boolean } | undefined;
  const checkEnd = (next: string): void => {
    if (!last) return;
    if (!last.hasText) throw fault(`${last.keyword} has no text in double quotes.`, last.index);
    const followers = FOLLOWERS[last.keyword];
    if (followers && !followers.includes(next))
      throw fault(`${last.keyword} is not followed by ${followers[0]}.`, last.index);
  };

  for (const { 0: token, 1: closingQuote, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    if (closingQuote === '') throw fault('A quote is not closed before the end of its line.', index);
    if (closingQuote !== undefined && last) last.hasText = true;
    else if (KEYWORD.test(token)) {
      const keyword = /^\w+/.exec(token)![0];
      checkEnd(keyword);
      last = { keyword, index, hasText: false };
    } else
      throw fault(
        `${token.slice(0, 40)} is neither a keyword, such as msgid, nor a keyword's text in double quotes.`,
        index,
      );
  }
  checkEnd('');
}
